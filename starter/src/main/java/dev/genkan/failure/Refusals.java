package dev.genkan.failure;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import dev.genkan.foreign.ForeignApi;
import dev.genkan.page.Page;
import dev.genkan.page.Pages;
import dev.genkan.page.Screen;
import dev.genkan.problem.Refusal;
import dev.genkan.site.LocalPaths;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.View;
import tools.jackson.databind.json.JsonMapper;

/** Writes a {@link Refusal} in the form that the client understands. */
@Internal
public final class Refusals {

    private final Pages pages;
    private final FailureProperties properties;
    private final ApplicationEventPublisher events;
    private final ObjectProvider<ForeignApi> foreignApis;

    Refusals(
            Pages pages,
            FailureProperties properties,
            ApplicationEventPublisher events,
            ObjectProvider<ForeignApi> foreignApis) {
        this.pages = pages;
        this.properties = properties;
        this.events = events;
        this.foreignApis = foreignApis;
    }

    /** Answers the request with the refusal. Controllers just throw it; this is for filters. */
    public void send(Refusal refusal, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (refusal.status() == HttpStatus.FORBIDDEN) {
            events.publishEvent(new RequestRefused(refusal.code(), request.getMethod() + " " + path(request)));
        }
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
        Page page = pages.of(request);
        ForeignApi foreign = foreignApis
                .orderedStream()
                .filter(api -> api.covers(request))
                .findFirst()
                .orElse(null);
        if (foreign != null) {
            byte[] body = JsonMapper.shared().writeValueAsBytes(foreign.refuse(refusal, page, response));
            response.getOutputStream().write(body);
            return;
        }
        if (wantsJson(request)) {
            refusal.applyTo(response);
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem(refusal, page)));
            return;
        }
        try {
            view(refusal, page, response).render(Map.of(), request, response);
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** The problem document of a refusal, in the visitor's language. */
    private static Map<String, Object> problem(Refusal refusal, Page page) {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("title", refusal.status().getReasonPhrase());
        problem.put("status", refusal.status().value());
        problem.put("code", refusal.code());
        problem.put("detail", page.text(refusal.detail()));
        if (!refusal.errors().isEmpty()) {
            Map<String, List<String>> errors = new LinkedHashMap<>();
            refusal.errors()
                    .forEach((field, messages) ->
                            errors.put(field, messages.stream().map(page::text).toList()));
            problem.put("errors", errors);
        }
        problem.putAll(refusal.properties());
        return problem;
    }

    private static View view(Refusal refusal, Page page, HttpServletResponse response) {
        if (refusal.page().isPresent()) {
            String target = refusal.page().get();
            String andBack = LocalPaths.withParameter(target, "callbackUrl", LocalPaths.orElse(page.here(), "/"));
            // Encoded, the way back may be too long for a redirect.
            return page.redirect(LocalPaths.orElse(andBack, target));
        }
        refusal.applyTo(response);
        String title =
                page.text(page.hasText("failure." + refusal.code()) ? "failure." + refusal.code() : "failure.title");
        List<String> lines = new ArrayList<>(List.of(page.text(refusal.detail())));
        refusal.errors()
                .forEach((field, messages) -> messages.stream()
                        .filter(message -> !message.equals(refusal.detail()))
                        .forEach(message -> lines.add(field + ": " + page.text(message))));
        Map<String, @Nullable Object> parameters =
                new HashMap<>(Map.of("title", title, "text", String.join("\n", lines)));
        parameters.put("offer", refusal.offer());
        return page.show(title, page.template("message", parameters)).layout(Screen.Layout.CARD);
    }

    private boolean wantsJson(HttpServletRequest request) {
        String accept = requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
        return properties.apiPaths().stream().anyMatch(path(request)::startsWith)
                || (accept.contains("json") && !accept.contains("html"))
                || request.getHeader("HX-Request") != null
                || request.getHeader("X-Session-Token") != null
                || StringUtils.startsWithIgnoreCase(request.getHeader(HttpHeaders.AUTHORIZATION), "Bearer");
    }

    private static String path(HttpServletRequest request) {
        return request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String uri
                        && uri.startsWith(request.getContextPath())
                ? uri.substring(request.getContextPath().length())
                : LocalPaths.of(request);
    }
}

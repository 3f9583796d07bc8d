package dev.genkan.confirmation;

import dev.genkan.guard.Guards;
import dev.genkan.problem.Refusal;
import dev.genkan.route.Route;
import dev.genkan.route.RouteRule;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.util.WebUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Enforces {@link RequireAdminPassword}. */
@Order(20)
final class AnnotatedConfirmation implements RouteRule {

    private final Confirmation confirmation;

    AnnotatedConfirmation(Confirmation confirmation) {
        this.confirmation = confirmation;
    }

    @Override
    public void check(Route route, HttpServletRequest request) {
        if (route.has(RequireAdminPassword.class)) {
            Guards.requireAdmin();
            confirmation.require(password(request));
        }
    }

    private static @Nullable String password(HttpServletRequest request) {
        RereadableRequest json = WebUtils.getNativeRequest(request, RereadableRequest.class);
        if (json == null) {
            // Never from the address, which access logs keep.
            boolean inAddress = String.valueOf(request.getQueryString()).contains(Confirmation.FIELD);
            return inAddress ? null : request.getParameter(Confirmation.FIELD);
        }
        try {
            return JsonMapper.shared()
                    .readTree(json.body())
                    .path(Confirmation.FIELD)
                    .stringValue(null);
        } catch (JacksonException | IOException malformed) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "MALFORMED_REQUEST");
        }
    }
}

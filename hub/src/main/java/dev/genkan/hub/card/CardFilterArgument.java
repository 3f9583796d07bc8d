package dev.genkan.hub.card;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.validation.BindException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Reads and validates a filter. Spring's own binding of a record reflects anew each time, a fifth of a list's work. */
@Component
class CardFilterArgument implements HandlerMethodArgumentResolver, WebMvcConfigurer {

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == CardFilter.class;
    }

    @Override
    public CardFilter resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        CardFilter filter = new CardFilter(
                requireNonNullElse(request.getParameter("q"), ""),
                tag(Normalise.blankToNull(request.getParameter("tag"))),
                request.getParameter("type"),
                request.getParameter("status"));
        WebDataBinder binder = requireNonNull(binders).createBinder(request, filter, "filter");
        binder.validate();
        if (binder.getBindingResult().hasErrors()) {
            throw new BindException(binder.getBindingResult());
        }
        return filter;
    }

    private static @Nullable Long tag(@Nullable String id) {
        try {
            return id == null ? null : Long.valueOf(id);
        } catch (NumberFormatException notAnId) {
            throw Refusal.invalid("tag", "validation.type");
        }
    }
}

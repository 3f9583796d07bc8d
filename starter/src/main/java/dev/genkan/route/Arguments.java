package dev.genkan.route;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** Makes a type injectable as a controller argument. Declare one as a bean. */
public final class Arguments {
    private final Class<?> type;
    private final Source source;

    /** Supplies the argument. */
    @FunctionalInterface
    public interface Source {
        /** The value for this parameter and request. */
        @Nullable
        Object get(MethodParameter parameter, HttpServletRequest request, HttpServletResponse response);
    }

    /** Resolves parameters of exactly this type, also inside an {@code Optional}. */
    public Arguments(Class<?> type, Source source) {
        this.type = type;
        this.source = source;
    }

    Class<?> type() {
        return type;
    }

    HandlerMethodArgumentResolver resolver() {
        return new HandlerMethodArgumentResolver() {
            @Override
            public boolean supportsParameter(MethodParameter parameter) {
                return parameter.nestedIfOptional().getNestedParameterType() == type;
            }

            @Override
            public @Nullable Object resolveArgument(
                    MethodParameter parameter,
                    @Nullable ModelAndViewContainer container,
                    NativeWebRequest request,
                    @Nullable WebDataBinderFactory binders) {
                Object value = source.get(
                        parameter,
                        requireNonNull(request.getNativeRequest(HttpServletRequest.class)),
                        requireNonNull(request.getNativeResponse(HttpServletResponse.class)));
                return parameter.getParameterType() == Optional.class ? Optional.ofNullable(value) : value;
            }
        };
    }
}

package dev.genkan.failure;

import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Violations;
import java.lang.reflect.Type;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses JSON with characters that no database can store, before they become a failed query. */
@ControllerAdvice
final class StorableBodies extends RequestBodyAdviceAdapter {
    private final FailureProperties properties;

    StorableBodies(FailureProperties properties) {
        this.properties = properties;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return properties.everywhere() || parameter.getContainingClass().isAnnotationPresent(StarterRoutes.class);
    }

    @Override
    public Object afterBodyRead(
            Object body,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        Violations.requireStorable("", body);
        return body;
    }
}

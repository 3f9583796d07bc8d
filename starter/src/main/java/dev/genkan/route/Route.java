package dev.genkan.route;

import dev.genkan.Internal;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/** The handler that a request will reach. */
@Internal
public record Route(HandlerMethod handler) {

    /** The annotation on the method, or else on its class. */
    public <A extends Annotation> @Nullable A find(Class<A> type) {
        A annotation = handler.getMethodAnnotation(type);
        return annotation != null
                ? annotation
                : AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), type);
    }

    /** The annotation on the class and the one on the method. */
    public <A extends Annotation> List<A> all(Class<A> type) {
        return Stream.of(
                        AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), type),
                        handler.getMethodAnnotation(type))
                .filter(Objects::nonNull)
                .toList();
    }

    public boolean has(Class<? extends Annotation> type) {
        return find(type) != null;
    }
}

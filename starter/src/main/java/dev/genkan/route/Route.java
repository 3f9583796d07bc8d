package dev.genkan.route;

import static java.util.Objects.requireNonNull;

import dev.genkan.Internal;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.CollectionUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.web.method.HandlerMethod;

/** The handler that a request will reach. */
@Internal
public record Route(HandlerMethod handler) {
    // Each request asks for a dozen annotations, and Spring would search the class's hierarchy for each.
    private static final Map<Question, List<? extends Annotation>> ANSWERS = new ConcurrentReferenceHashMap<>();

    private record Question(Class<?> controller, Method method, Class<? extends Annotation> annotation) {}

    /** The annotation on the method, or else on its class. */
    public <A extends Annotation> @Nullable A find(Class<A> type) {
        return CollectionUtils.lastElement(all(type));
    }

    /** The annotation on the class and the one on the method. */
    @SuppressWarnings("unchecked") // The type is part of the key.
    public <A extends Annotation> List<A> all(Class<A> type) {
        return (List<A>) requireNonNull(ANSWERS.computeIfAbsent(
                new Question(handler.getBeanType(), handler.getMethod(), type), unused -> search(type)));
    }

    public boolean has(Class<? extends Annotation> type) {
        return !all(type).isEmpty();
    }

    private <A extends Annotation> List<A> search(Class<A> type) {
        return Stream.of(
                        AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), type),
                        handler.getMethodAnnotation(type))
                .filter(Objects::nonNull)
                .toList();
    }
}

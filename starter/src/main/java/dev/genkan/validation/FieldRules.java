package dev.genkan.validation;

import dev.genkan.Internal;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The rules of one field, as far as a browser can check them while the user types.
 *
 * @param required whether it may be left empty
 * @param minLength the fewest characters
 * @param maxLength the most characters
 * @param min the smallest number
 * @param max the largest number
 * @param pattern a regular expression for the whole value
 * @param choices the texts that it may be
 * @param patternKey the key of the message for a value that does not match it
 */
@Internal
public record FieldRules(
        boolean required,
        @Nullable Object minLength,
        @Nullable Object maxLength,
        @Nullable Object min,
        @Nullable Object max,
        @Nullable Object pattern,
        @Nullable Object choices,
        String patternKey) {

    static FieldRules of(Class<?> request, String name) {
        var field = ReflectionUtils.findField(request, name);
        List<Annotation> rules = new ArrayList<>();
        if (field != null) {
            AnnotatedType type = field.getAnnotatedType();
            if (field.getType() == Sent.class && type instanceof AnnotatedParameterizedType sent) {
                type = sent.getAnnotatedActualTypeArguments()[0];
            }
            Stream.concat(Stream.of(field.getAnnotations()), Stream.of(type.getAnnotations()))
                    .forEach(rule -> {
                        rules.add(rule);
                        // A rule such as @Username is made of others.
                        rules.addAll(List.of(rule.annotationType().getAnnotations()));
                    });
        }
        Object message = attribute(rules, "Pattern", "message");
        return new FieldRules(
                attribute(rules, "Not(Blank|Empty|Null)", "message") != null,
                attribute(rules, "Size", "min"),
                attribute(rules, "Size", "max"),
                attribute(rules, "(Decimal)?Min", "value"),
                attribute(rules, "(Decimal)?Max", "value"),
                attribute(rules, "Pattern", "regexp"),
                attribute(rules, "OneOf", "value"),
                message == null || message.toString().startsWith("{jakarta.")
                        ? "validation.pattern"
                        : message.toString().replaceAll("^\\{(.*)}$", "$1"));
    }

    private static @Nullable Object attribute(List<Annotation> rules, String ruleName, String attribute) {
        return rules.stream()
                .filter(rule -> rule.annotationType().getSimpleName().matches(ruleName))
                .map(rule -> AnnotationUtils.getValue(rule, attribute))
                .filter(value -> !Integer.valueOf(Integer.MAX_VALUE).equals(value))
                .findFirst()
                .orElse(null);
    }
}

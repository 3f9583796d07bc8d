package dev.genkan.validation;

import dev.genkan.Internal;
import dev.genkan.language.Message;
import dev.genkan.language.Texts;
import dev.genkan.problem.Refusal;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.Errors;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Turns what Jakarta Validation, Spring's binder and Jackson find into one kind of refusal. */
@Internal
public final class Violations {

    private static final Set<String> REQUIRED = Set.of("NotNull", "NotBlank", "NotEmpty");

    private final Supplier<Validator> validator;
    private final Texts texts;

    Violations(Supplier<Validator> validator, Texts texts) {
        this.validator = validator;
        this.texts = texts;
    }

    /** Refuses a request record that breaks one of its rules. */
    public void check(Object request) {
        requireStorable("", request);
        Set<ConstraintViolation<Object>> violations = validator.get().validate(request);
        if (!violations.isEmpty()) {
            throw refusal(violations);
        }
    }

    public Refusal refusal(Collection<? extends ConstraintViolation<?>> violations) {
        Refusal refusal = Refusal.invalid();
        Set<String> missing = violations.stream()
                .filter(Violations::isRequired)
                .map(Violations::field)
                .collect(Collectors.toSet());
        violations.stream()
                .filter(violation -> isRequired(violation) || !missing.contains(field(violation)))
                .map(violation -> Map.entry(field(violation), message(violation)))
                .distinct()
                .sorted(Comparator.comparing(
                        entry -> entry.getKey() + " " + entry.getValue().key()))
                .forEach(entry -> refusal.at(entry.getKey(), entry.getValue()));
        return refusal;
    }

    public Refusal refusal(Errors errors) {
        Refusal refusal = refusal(errors.getAllErrors().stream()
                .filter(error -> error.contains(ConstraintViolation.class))
                .<ConstraintViolation<?>>map(error -> error.unwrap(ConstraintViolation.class))
                .toList());
        errors.getFieldErrors().stream()
                .filter(error -> !error.contains(ConstraintViolation.class))
                .forEach(error -> refusal.at(error.getField(), Message.of("validation.type")));
        return refusal;
    }

    public static Refusal refusal(JacksonException failure) {
        String field = failure.getPath().stream()
                .map(JacksonException.Reference::getPropertyName)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("."));
        if (field.isEmpty() || failure instanceof StreamReadException) {
            return Refusal.of(HttpStatus.BAD_REQUEST, "MALFORMED_REQUEST");
        }
        if (failure instanceof MismatchedInputException mismatch
                && mismatch.getTargetType() != null
                && mismatch.getTargetType().isEnum()) {
            return Refusal.invalid(
                    field,
                    "validation.oneOf",
                    Map.of("value", listed(mismatch.getTargetType().getEnumConstants())));
        }
        return Refusal.invalid(field, "validation.type");
    }

    /** Refuses text, anywhere in the value, that no database could give back unchanged. */
    public static void requireStorable(String field, @Nullable Object value) {
        if (value instanceof String text && !Normalise.storable(text).equals(text)) {
            throw Refusal.invalid(field, "validation.characters");
        } else if (value instanceof Collection<?> entries) {
            entries.forEach(entry -> requireStorable(field, entry));
        } else if (value instanceof Map<?, ?> entries) {
            entries.forEach((key, entry) -> requireStorable(field, Arrays.asList(key, entry)));
        } else if (value instanceof Sent<?> sent) {
            sent.ifValue(entry -> requireStorable(field, entry));
        } else if (value instanceof Record) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                Method accessor = component.getAccessor();
                ReflectionUtils.makeAccessible(accessor);
                String name = field.isEmpty() ? component.getName() : field + "." + component.getName();
                requireStorable(name, ReflectionUtils.invokeMethod(accessor, value));
            }
        }
    }

    private static boolean isRequired(ConstraintViolation<?> violation) {
        return REQUIRED.contains(violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName());
    }

    private static String field(ConstraintViolation<?> violation) {
        String path = StreamSupport.stream(violation.getPropertyPath().spliterator(), false)
                .filter(node -> node.getKind() == ElementKind.PROPERTY)
                .map(node -> node.getName())
                .collect(Collectors.joining("."));
        return violation.getConstraintDescriptor().getAnnotation() instanceof Holds rule
                ? path.substring(0, path.lastIndexOf('.') + 1) + rule.at()
                : path;
    }

    private Message message(ConstraintViolation<?> violation) {
        String key = violation.getMessageTemplate().replaceAll("^\\{(.*)}$", "$1");
        if (key.startsWith("jakarta.validation.constraints.")) {
            key = "validation." + standardRule(violation);
        }
        if (!texts.has(key)) {
            return Message.literal(violation.getMessage());
        }
        Map<String, Object> attributes = new HashMap<>();
        violation
                .getConstraintDescriptor()
                .getAttributes()
                .forEach((name, value) -> attributes.put(name, value instanceof Object[] many ? listed(many) : value));
        return Message.of(key, attributes);
    }

    private static String standardRule(ConstraintViolation<?> violation) {
        Annotation rule = violation.getConstraintDescriptor().getAnnotation();
        if (isRequired(violation)) {
            return "required";
        }
        if (rule instanceof Size size && violation.getInvalidValue() instanceof CharSequence text) {
            return text.length() < size.min() ? "tooShort" : "tooLong";
        }
        if (rule instanceof Size size && violation.getInvalidValue() instanceof Collection<?> entries) {
            return entries.size() < size.min() ? "tooFew" : "tooMany";
        }
        return StringUtils.uncapitalize(rule.annotationType().getSimpleName().replace("Decimal", ""));
    }

    private static String listed(Object[] values) {
        return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(", "));
    }
}

package dev.genkan.validation;

import dev.genkan.Internal;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text must be one of these. Null passes. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Constraint(validatedBy = OneOf.Check.class)
public @interface OneOf {
    /** The allowed texts. */
    String[] value();

    /** The key of the message. */
    String message() default "{validation.oneOf}";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};

    /** The check. */
    @Internal
    final class Check implements ConstraintValidator<OneOf, String> {
        private List<String> allowed = List.of();

        @Override
        public void initialize(OneOf rule) {
            allowed = List.of(rule.value());
        }

        @Override
        public boolean isValid(@Nullable String text, ConstraintValidatorContext context) {
            return text == null || allowed.contains(text);
        }
    }
}

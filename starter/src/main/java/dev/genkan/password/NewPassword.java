package dev.genkan.password;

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

/** The text must meet the {@link PasswordPolicy}. Each broken rule gets its own message. Null passes. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER})
@Constraint(validatedBy = NewPassword.Check.class)
public @interface NewPassword {
    /** Not used: the policy names the messages. */
    String message() default "";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};

    /** The check. */
    @Internal
    final class Check implements ConstraintValidator<NewPassword, String> {
        private final PasswordPolicy policy;

        Check(PasswordPolicy policy) {
            this.policy = policy;
        }

        @Override
        public boolean isValid(@Nullable String password, ConstraintValidatorContext context) {
            List<String> faults = password == null ? List.of() : policy.faults(password);
            context.disableDefaultConstraintViolation();
            faults.forEach(key -> context.buildConstraintViolationWithTemplate("{" + key + "}")
                    .addConstraintViolation());
            return faults.isEmpty();
        }
    }
}

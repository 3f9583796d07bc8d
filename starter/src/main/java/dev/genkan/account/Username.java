package dev.genkan.account;

import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The text must be fit for a username: 2 to 32 letters of any script, digits, dots, hyphens and underscores. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.PARAMETER, ElementType.TYPE_USE})
@Constraint(validatedBy = {})
@NotBlank
@Size(min = 2, max = 32)
// The four Hangul fillers count as letters, but show as nothing.
@Pattern(
        regexp = "(?!.*[\\u115F\\u1160\\u3164\\uFFA0])[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}._\\-]*",
        message = "{validation.username}")
public @interface Username {
    /** Not used: each part has its own message. */
    String message() default "";

    /** The validation groups. */
    Class<?>[] groups() default {};

    /** The payload. */
    Class<? extends Payload>[] payload() default {};
}

package dev.genkan.hub.directory.item;

import dev.genkan.hub.address.Address;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The rules that the JSON routes, the form and the import share. */
public final class ItemRules {
    public static final int LONGEST_NAME = 100;
    public static final int LONGEST_ADDRESS = 2_000;
    public static final int SHORTEST_DESCRIPTION = 10;
    public static final int LONGEST_DESCRIPTION = 50_000;
    public static final int LONGEST_LICENSE = 200;
    public static final int MOST_CATEGORIES = 10;
    public static final int MOST_TAGS = 20;

    private ItemRules() {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.TYPE_USE})
    @Constraint(validatedBy = {})
    @NotBlank
    @Size(max = LONGEST_NAME)
    @interface Name {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.TYPE_USE})
    @Constraint(validatedBy = {})
    @Address
    @Size(max = LONGEST_ADDRESS)
    @interface Link {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.TYPE_USE})
    @Constraint(validatedBy = {})
    @NotBlank
    @Size(min = SHORTEST_DESCRIPTION, max = LONGEST_DESCRIPTION)
    @interface Description {
        String message() default "";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }
}

package dev.genkan.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.security.test.context.support.WithSecurityContext;

/**
 * Runs a {@code @SpringBootTest} method, or all of a class, as a signed-in user: its MockMvc requests and the beans
 * that it calls. The account and its session are real rows in the test's database. Writes need no CSRF token. An
 * unknown role, permission or plan fails the test.
 *
 * @see GenkanUser
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@WithSecurityContext(factory = AnnotatedUsers.class)
public @interface WithGenkanUser {
    /** The account's name. If it exists, it is used and its roles and plan are replaced. By default, a new account. */
    String username() default "";

    /** The ids of the user's roles, such as {@code super-admin}. */
    String[] roles() default {};

    /** Further permissions, such as {@code users:read}. They come through a role that is made for them. */
    String[] permissions() default {};

    /** The id of the user's plan. By default, the lowest. */
    String plan() default "";
}

package dev.genkan.plan;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Admits only users whose plan includes the features. On a class and its method, both count. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface RequireFeature {
    /** The ids, all of which are needed. One that no plan has stops start-up. */
    String[] value();
}

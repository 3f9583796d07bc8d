package dev.genkan.site;

import dev.genkan.Internal;
import jakarta.servlet.Filter;
import java.util.List;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.core.Ordered;

/** Genkan's servlet filters, in the order in which a request meets them. All come before Spring Security. */
@Internal
public enum FilterOrder {
    PROXY,
    LANGUAGE,
    FAILURES,
    BODY,
    CONFIRMATION;

    public <F extends Filter> FilterRegistrationBean<F> register(F filter) {
        FilterRegistrationBean<F> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(
                Ordered.HIGHEST_PRECEDENCE + 100 + List.of(values()).indexOf(this));
        return registration;
    }
}

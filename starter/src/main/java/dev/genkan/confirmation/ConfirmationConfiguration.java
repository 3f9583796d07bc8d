package dev.genkan.confirmation;

import dev.genkan.Internal;
import dev.genkan.route.Routes;
import dev.genkan.site.FilterOrder;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

@Internal
@Configuration(proxyBeanMethods = false)
@Import({Confirmation.class, AnnotatedConfirmation.class})
public final class ConfirmationConfiguration {

    @Bean
    FilterRegistrationBean<Filter> genkanConfirmationFilter(Routes routes) {
        return FilterOrder.CONFIRMATION.register((request, response, chain) -> {
            boolean readTwice = request instanceof HttpServletRequest http
                    && String.valueOf(request.getContentType()).contains("json")
                    && routes.has(http, RequireAdminPassword.class);
            chain.doFilter(readTwice ? new RereadableRequest((HttpServletRequest) request) : request, response);
        });
    }
}

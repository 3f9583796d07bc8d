package dev.genkan.hub.directory;

import dev.genkan.hub.rights.ContentPermissions;
import dev.genkan.page.MenuItem;
import dev.genkan.permission.Permission;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.UrlHandlerFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class DirectoryConfiguration implements WebMvcConfigurer {
    private final Directory directory;

    DirectoryConfiguration(Directory directory) {
        this.directory = directory;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (handler instanceof HandlerMethod route
                        && route.getBeanType().isAnnotationPresent(WhileOpen.class)) {
                    directory.requireOpen();
                }
                return true;
            }
        });
    }

    @Bean
    @Order(200)
    MenuItem directoryLink() {
        return new MenuItem(
                MenuItem.Place.HEADER,
                "directory",
                "hub/directory.svg#compass",
                "/directory",
                page -> directory.isOpen());
    }

    @Bean
    @Order(150)
    MenuItem submissionsLink() {
        return new MenuItem(
                MenuItem.Place.ACCOUNT, "directory.mine", "list", "/directory/mine", page -> directory.isOpen());
    }

    @Bean
    @Order(400)
    MenuItem reviewLink() {
        return console("review", "check", ContentPermissions.ITEMS_REVIEW);
    }

    @Bean
    @Order(410)
    MenuItem itemsLink() {
        return console("items", "hub/directory.svg#compass", ContentPermissions.ITEMS_READ);
    }

    @Bean
    @Order(420)
    MenuItem categoriesLink() {
        return console("categories", "grid", ContentPermissions.CATEGORIES_READ);
    }

    @Bean
    @Order(430)
    MenuItem directoryTagsLink() {
        return console("tags", "tag", ContentPermissions.TAGS_READ);
    }

    @Bean
    @Order(440)
    MenuItem companiesLink() {
        return console("companies", "hub/directory.svg#building", ContentPermissions.ITEMS_READ);
    }

    @Bean
    @Order(450)
    MenuItem sponsorAdsLink() {
        return console("sponsor-ads", "star", ContentPermissions.ITEMS_READ);
    }

    private static MenuItem console(String name, String icon, Permission permission) {
        return MenuItem.of(MenuItem.Place.CONSOLE, "directory." + name, icon, "/admin/" + name)
                .requiring(permission);
    }

    /** Before the security filters, which would send a guest to sign in for an address that has no route. */
    @Bean
    FilterRegistrationBean<UrlHandlerFilter> directoryWithoutTrailingSlash() {
        var registration = new FilterRegistrationBean<>(UrlHandlerFilter.trailingSlashHandler("/directory/**")
                .redirect(HttpStatus.PERMANENT_REDIRECT)
                .build());
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1_000);
        return registration;
    }
}

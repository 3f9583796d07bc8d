package dev.genkan.guard;

import dev.genkan.Misconfiguration;
import dev.genkan.permission.PermissionCatalog;
import dev.genkan.route.Route;
import dev.genkan.route.RouteRule;
import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.security.access.prepost.PreAuthorize;

/** Enforces the guard annotations. */
@Order(10)
final class AnnotatedGuards implements RouteRule {
    private static final Pattern QUOTED_PERMISSION = Pattern.compile("'(\\w+):\\w+'");

    private final PermissionCatalog catalog;

    AnnotatedGuards(PermissionCatalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public void check(Route route, HttpServletRequest request) {
        if (route.has(RequireAdmin.class)) {
            Guards.requireAdmin();
        }
        if (route.has(RequireSession.class)) {
            Guards.requireSession();
        }
        for (RequirePermission required : route.all(RequirePermission.class)) {
            for (String id : required.value()) {
                Guards.requirePermission(catalog.find(id).orElseThrow());
            }
        }
    }

    @Override
    public void verify(Route route) {
        Stream<String> annotated = route.all(RequirePermission.class).stream().flatMap(each -> Stream.of(each.value()));
        // In an expression, only words about a known resource are taken for permissions: the rest may be the host's.
        Stream<String> inExpressions = route.all(PreAuthorize.class).stream()
                .flatMap(each -> QUOTED_PERMISSION.matcher(each.value()).results())
                .filter(match -> !catalog.byResource(match.group(1)).isEmpty())
                .map(match -> match.group().replace("'", ""));
        Stream.concat(annotated, inExpressions)
                .filter(id -> !catalog.isValid(id))
                .forEach(id -> {
                    throw new Misconfiguration(
                            route.handler() + " asks for the permission '" + id + "', which is not registered.",
                            "Correct the spelling, or register it in a PermissionGroup bean.");
                });
    }
}

package dev.genkan.hub;

import dev.genkan.testsupport.Server;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** A method and path pattern that the running hub serves. */
record Route(String method, String path) {
    static List<Route> all(Server server) {
        return server.bean(RequestMappingHandlerMapping.class).getHandlerMethods().keySet().stream()
                .flatMap(info -> info.getPatternValues().stream().flatMap(path -> {
                    Set<RequestMethod> methods = info.getMethodsCondition().getMethods();
                    return (methods.isEmpty() ? Set.of(RequestMethod.GET) : methods)
                            .stream().map(method -> new Route(method.name(), path));
                }))
                .distinct()
                .sorted(Comparator.comparing(Route::path).thenComparing(Route::method))
                .toList();
    }

    /** Whether it is part of linkding's API, which knows only API tokens and has errors without a code. */
    boolean speaksLinkding() {
        return path.startsWith("/linkding/api/");
    }

    boolean writes() {
        return !method.equals("GET");
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}

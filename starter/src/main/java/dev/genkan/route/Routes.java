package dev.genkan.route;

import dev.genkan.Internal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** Adds the starter's routes to the application's, and tells filters which handler a request is bound for. */
@Internal
public final class Routes implements SmartInitializingSingleton {
    private static final String FOUND = Routes.class.getName();

    private final ApplicationContext context;
    private final Supplier<RequestMappingHandlerMapping> mapping;

    Routes(ApplicationContext context) {
        this.context = context;
        this.mapping = SingletonSupplier.of(
                () -> context.getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class));
    }

    @Override
    public void afterSingletonsInstantiated() {
        RequestMappingHandlerMapping application = mapping.get();
        List<RequestMappingInfo> taken =
                List.copyOf(application.getHandlerMethods().keySet());
        RequestMappingHandlerMapping starter = new RequestMappingHandlerMapping() {
            @Override
            protected boolean isHandler(Class<?> type) {
                return AnnotatedElementUtils.hasAnnotation(type, StarterRoutes.class);
            }
        };
        starter.setApplicationContext(context);
        starter.afterPropertiesSet();
        starter.getHandlerMethods().forEach((info, handler) -> {
            for (String path : info.getPatternValues()) {
                if (taken.stream().noneMatch(other -> replaces(other, info, path))) {
                    application.registerMapping(
                            info.mutate().paths(path).build(), handler.getBean(), handler.getMethod());
                }
            }
        });
        context.getBeanProvider(RouteRule.class)
                .forEach(rule ->
                        application.getHandlerMethods().values().forEach(handler -> rule.verify(new Route(handler))));
    }

    private static boolean replaces(RequestMappingInfo application, RequestMappingInfo starter, String path) {
        Set<RequestMethod> methods = application.getMethodsCondition().getMethods();
        return application.getPatternValues().stream().map(Routes::shape).anyMatch(shape(path)::equals)
                && (methods.isEmpty()
                        || methods.containsAll(starter.getMethodsCondition().getMethods()));
    }

    /** The paths of the routes that pass the test. */
    public List<PathPattern> patterns(Predicate<Route> test) {
        return mapping.get().getHandlerMethods().entrySet().stream()
                .filter(entry -> test.test(new Route(entry.getValue())))
                .flatMap(entry -> entry.getKey().getPatternValues().stream())
                .distinct()
                .map(PathPatternParser.defaultInstance::parse)
                .toList();
    }

    /** The pattern without the names of its variables, which do not decide what it matches. */
    private static String shape(String pattern) {
        return pattern.replaceAll("(\\{\\*?)[\\w-]+", "$1");
    }

    /** The route of a request, if a controller handles it. */
    public Optional<Route> find(HttpServletRequest request) {
        String key = request.getMethod() + request.getRequestURI();
        if (request.getAttribute(FOUND) instanceof Found found && found.key().equals(key)) {
            return found.route();
        }
        Optional<Route> route = lookUp(new Scratch(request));
        request.setAttribute(FOUND, new Found(key, route));
        return route;
    }

    /** Whether a controller with this annotation handles the request. */
    public boolean has(HttpServletRequest request, Class<? extends Annotation> annotation) {
        return find(request).filter(route -> route.has(annotation)).isPresent();
    }

    private Optional<Route> lookUp(HttpServletRequest request) {
        try {
            ServletRequestPathUtils.parseAndCache(request);
            HandlerExecutionChain chain = mapping.get().getHandler(request);
            return chain != null && chain.getHandler() instanceof HandlerMethod handler
                    ? Optional.of(new Route(handler))
                    : Optional.empty();
        } catch (Exception wrongMethodOrMalformedPath) {
            // The dispatcher meets the same fault and reports it.
            return Optional.empty();
        }
    }

    private record Found(String key, Optional<Route> route) {}

    /** Keeps what the look-up notes down away from the real request. */
    private static final class Scratch extends HttpServletRequestWrapper {
        private final Map<String, Object> attributes = new HashMap<>();

        Scratch(HttpServletRequest request) {
            super(request);
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return attributes.get(name);
        }

        @Override
        public void setAttribute(String name, Object value) {
            attributes.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            attributes.remove(name);
        }
    }
}

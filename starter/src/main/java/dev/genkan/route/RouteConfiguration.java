package dev.genkan.route;

import dev.genkan.Internal;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Supplier;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Internal
@Configuration(proxyBeanMethods = false)
public final class RouteConfiguration implements WebMvcConfigurer {
    private final ObjectProvider<RouteRule> rules;
    private final ObjectProvider<Arguments> arguments;

    RouteConfiguration(ObjectProvider<RouteRule> rules, ObjectProvider<Arguments> arguments) {
        this.rules = rules;
        this.arguments = arguments;
    }

    @Bean
    Routes genkanRoutes(ApplicationContext context) {
        return new Routes(context);
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        arguments.forEach(argument -> {
            resolvers.add(argument.resolver());
            SpringDocUtils.getConfig().addRequestWrapperToIgnore(argument.type());
        });
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        Supplier<List<RouteRule>> ordered =
                SingletonSupplier.of(() -> rules.orderedStream().toList());
        registry.addInterceptor(new HandlerInterceptor() {
                    @Override
                    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                        DispatcherType dispatch = request.getDispatcherType();
                        boolean checkedBefore = dispatch == DispatcherType.ERROR || dispatch == DispatcherType.ASYNC;
                        if (handler instanceof HandlerMethod method && !checkedBefore) {
                            ordered.get().forEach(rule -> rule.check(new Route(method), request));
                        }
                        return true;
                    }
                })
                .order(Ordered.HIGHEST_PRECEDENCE);
    }
}

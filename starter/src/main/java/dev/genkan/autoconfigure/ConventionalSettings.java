package dev.genkan.autoconfigure;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;

/** Gives the conventional variables, such as AUTH_SECRET, their property names, below everything the application sets. */
final class ConventionalSettings implements EnvironmentPostProcessor {
    private static final Map<String, String> PROPERTY_BY_VARIABLE = Map.of(
            "AUTH_SECRET", "genkan.secret",
            "DATABASE_URL", "genkan.database-url",
            "NEXT_PUBLIC_APP_URL", "genkan.url");

    @Override
    public void postProcessEnvironment(ConfigurableEnvironment environment, SpringApplication application) {
        Map<String, Object> defaults = new HashMap<>();
        environment.getPropertySources().addLast(new MapPropertySource("genkanDefaults", defaults));
        PROPERTY_BY_VARIABLE.forEach((variable, property) -> {
            if (environment.containsProperty(variable)) {
                defaults.put(property, "${" + variable + "}");
            }
        });
        // Tomcat's own redirect from /hub to /hub/ would otherwise name the address behind the proxy.
        defaults.put("server.tomcat.use-relative-redirects", true);
        defaults.put("springdoc.api-docs.path", "/api/openapi.json");
        // An application's routes are its own to publish.
        defaults.put("springdoc.api-docs.enabled", false);
        // Files are read only once the route's guards have let the request in.
        defaults.put("spring.servlet.multipart.resolve-lazily", true);
    }
}

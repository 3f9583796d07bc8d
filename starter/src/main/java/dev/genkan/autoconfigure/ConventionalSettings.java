package dev.genkan.autoconfigure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.EnvironmentPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.StringUtils;

/** Gives the conventional variables, such as AUTH_SECRET, their property names, below everything the application sets. */
final class ConventionalSettings implements EnvironmentPostProcessor {
    private static final Map<String, String> PROPERTY_BY_VARIABLE = Map.of(
            "AUTH_SECRET", "genkan.secret",
            "SUPABASE_JWT_SECRET", "genkan.supabase.jwt-secret",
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
        // Spring's 1 MB would refuse most photos as a profile picture.
        defaults.put("spring.servlet.multipart.max-file-size", "5MB");
        // Jakarta Mail would wait for ever on a silent server, and all other mail with it.
        for (String wait :
                List.of("smtp.connectiontimeout", "smtp.timeout", "smtps.connectiontimeout", "smtps.timeout")) {
            defaults.put("spring.mail.properties.mail." + wait, "60000");
        }
        addSupabase(environment, defaults);
        addRateLimitPresets(environment);
    }

    /** Of a variable's two names, the first that is not blank counts. */
    private static void addSupabase(ConfigurableEnvironment environment, Map<String, Object> defaults) {
        Map.of("SUPABASE_URL", "url", "SUPABASE_ANON_KEY", "anon-key")
                .forEach((variable, property) -> Stream.of("NEXT_PUBLIC_" + variable, variable)
                        .filter(name -> StringUtils.hasText(environment.getProperty(name)))
                        .findFirst()
                        .ifPresent(name -> defaults.put("genkan.supabase." + property, "${" + name + "}")));
    }

    /** Spring finds GENKAN_RATE_LIMIT_ENABLED by itself, but the keys of a map only under GENKAN_RATELIMIT. */
    private static void addRateLimitPresets(ConfigurableEnvironment environment) {
        Map<String, Object> presets = new HashMap<>();
        Binder.get(environment)
                .bind("genkan.rate.limit.presets", Bindable.mapOf(String.class, String.class))
                .orElseGet(Map::of)
                .forEach((name, limit) -> presets.put("genkan.rate-limit.presets." + name.replace(".", ""), limit));
        String variables = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        if (environment.getPropertySources().contains(variables)) {
            environment.getPropertySources().addAfter(variables, new MapPropertySource("genkanRateLimits", presets));
        }
    }
}

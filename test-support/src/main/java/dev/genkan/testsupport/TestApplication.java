package dev.genkan.testsupport;

import static org.springframework.core.env.StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** A Spring application with a test's settings and clock, and none of the machine's environment variables. */
final class TestApplication extends SpringApplication {
    private static final Map<String, Object> DEFAULTS = Map.of(
            "server.address", "127.0.0.1",
            "server.port", "0",
            "server.shutdown", "immediate",
            "spring.main.banner-mode", "off",
            "logging.level.root", "warn",
            "spring.main.log-startup-info", "false",
            "genkan.password.scrypt-cost", "16",
            "genkan.rate-limit.enabled", "false",
            "genkan.setup-token", Server.SETUP_TOKEN,
            "genkan.fetch.enabled", "false");

    private final Map<String, Object> properties = new HashMap<>();
    private final Map<String, Object> variables = new HashMap<>();

    TestApplication(Class<?> application, Map<String, String> settings, TestClock clock) {
        super(application);
        settings.forEach((key, value) -> (key.matches("[A-Z0-9_]+") ? variables : properties).put(key, value));
        // At exit PostgreSQL may be gone first, and a closing application would wait for it.
        setRegisterShutdownHook(false);
        addInitializers(context -> ((GenericApplicationContext) context)
                .registerBean("testClock", TestClock.class, () -> clock, bean -> bean.setPrimary(true)));
    }

    /** For what logs before any application has set the levels. */
    static void quietenLogs() {
        LoggingSystem.get(TestApplication.class.getClassLoader())
                .setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.WARN);
    }

    @Override
    protected void configurePropertySources(ConfigurableEnvironment environment, String[] arguments) {
        MutablePropertySources sources = environment.getPropertySources();
        String system = SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        // A developer's own DATABASE_URL must never be what a test writes to.
        sources.replace(system, new SystemEnvironmentPropertySource(system, variables));
        sources.addAfter(system, new MapPropertySource("testDefaults", DEFAULTS));
        sources.addFirst(new MapPropertySource("test", properties));
    }
}

package dev.genkan.oauth;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;

/** Says which providers are on, and why one that somebody began to set up is not. It calls none of them. */
final class StartUpReport {
    private static final Logger LOG = LoggerFactory.getLogger(StartUpReport.class);

    private final Providers providers;
    private final EnvironmentSettings variables;
    private final ConsoleSettings console;
    private final boolean quiet;

    StartUpReport(
            Providers providers, EnvironmentSettings variables, ConsoleSettings console, Environment environment) {
        this.providers = providers;
        this.variables = variables;
        this.console = console;
        this.quiet = "true".equalsIgnoreCase(environment.getProperty("CI"));
    }

    @EventListener(ApplicationReadyEvent.class)
    void report() {
        if (!providers.switchedOn()) {
            LOG.info("Sign-in providers are switched off");
            return;
        }
        String enabled =
                providers.enabled().stream().map(ConfiguredProvider::id).collect(joining(", "));
        LOG.info("Sign-in providers: {}", enabled.isEmpty() ? "none" : enabled);
        if (!quiet) {
            providers.all().stream()
                    .filter(each -> each.source() == ConfiguredProvider.Source.NONE)
                    .forEach(each -> warnIfBegun(each.provider()));
        }
    }

    private void warnIfBegun(Provider provider) {
        Map<String, String> values = variables.declaredBy(provider);
        if (!values.isEmpty()) {
            String faults = ConfiguredProvider.faults(provider, values).stream()
                    .map(setting -> setting.variable(provider)
                            + (values.containsKey(setting.name()) ? " is malformed" : " is missing"))
                    .collect(joining(", "));
            LOG.warn("Sign-in with {} is left out: {}", provider.name(), faults);
        }
        if (console.isUnreadable(provider)) {
            LOG.warn(
                    "Sign-in with {} is left out: it was saved under another AUTH_SECRET. Enter it again in the console.",
                    provider.name());
        }
    }
}

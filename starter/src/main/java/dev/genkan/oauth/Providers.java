package dev.genkan.oauth;

import dev.genkan.Misconfiguration;
import dev.genkan.oauth.ConfiguredProvider.Source;
import dev.genkan.site.Site;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.springframework.beans.factory.ObjectProvider;

/** Every provider, as it is set up at this moment. Complete settings in the environment win over the console's. */
final class Providers {
    private final Map<String, Provider> known = new LinkedHashMap<>();
    private final OAuthProperties properties;
    private final EnvironmentSettings environment;
    private final ConsoleSettings console;
    private final ProviderHttp http;
    private final Site site;

    Providers(
            ObjectProvider<Provider> beans,
            OAuthProperties properties,
            EnvironmentSettings environment,
            ConsoleSettings console,
            ProviderHttp http,
            Site site) {
        this.properties = properties;
        this.environment = environment;
        this.console = console;
        this.http = http;
        this.site = site;
        /* The application's beans come before those of an auto-configuration, and so they win. */
        beans.orderedStream().forEach(provider -> {
            if (!provider.id().matches("(?!(credentials|token|email|passkey|supabase)$)[a-z0-9]{1,32}")) {
                throw new Misconfiguration(
                        provider.getClass().getName() + " has the id '" + provider.id() + "'.",
                        "Give it one of lower-case letters and digits, other than credentials, token, email, passkey and supabase.");
            }
            known.putIfAbsent(provider.id(), provider);
        });
    }

    boolean switchedOn() {
        return properties.enabled();
    }

    List<ConfiguredProvider> all() {
        return known.values().stream().map(this::configure).toList();
    }

    List<ConfiguredProvider> enabled() {
        return all().stream().filter(ConfiguredProvider::enabled).toList();
    }

    Optional<ConfiguredProvider> find(String idOrAlias) {
        return Optional.ofNullable(known.get(idOrAlias))
                .or(() -> known.values().stream()
                        .filter(each -> each.aliases().contains(idOrAlias))
                        .findFirst())
                .map(this::configure);
    }

    String redirectUri(ConfiguredProvider provider) {
        return site.url(properties.redirectPath().of(provider.id()));
    }

    /** The provider as it would be with these settings from the console. */
    ConfiguredProvider with(Provider provider, ConsoleSettings.Stored stored) {
        return assemble(provider, Source.CONSOLE, stored.enabled(), stored.values());
    }

    private ConfiguredProvider configure(Provider provider) {
        Map<String, String> values = environment.declaredBy(provider);
        if (ConfiguredProvider.faults(provider, values).isEmpty()) {
            return assemble(provider, Source.ENVIRONMENT, true, values);
        }
        return console.of(provider)
                .map(stored -> with(provider, stored))
                .orElseGet(() -> assemble(provider, Source.NONE, false, Map.of()));
    }

    private ConfiguredProvider assemble(Provider provider, Source source, boolean wanted, Map<String, String> values) {
        boolean enabled = properties.enabled()
                && wanted
                && ConfiguredProvider.faults(provider, values).isEmpty();
        UnaryOperator<String> settings = name -> values.getOrDefault(name, environment.property(provider, name));
        return new ConfiguredProvider(provider, source, enabled, values, new ProviderClient(settings, http, Map.of()));
    }
}

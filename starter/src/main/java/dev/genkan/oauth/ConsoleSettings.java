package dev.genkan.oauth;

import dev.genkan.secret.Secrets;
import dev.genkan.site.Settings;
import java.util.Map;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/** What administrators have set for a provider, encrypted as a whole. */
final class ConsoleSettings {
    private final Settings settings;
    private final Secrets secrets;

    record Stored(boolean enabled, Map<String, String> values) {
        @Override
        public String toString() {
            return values.keySet().toString();
        }
    }

    ConsoleSettings(Settings settings, Secrets secrets) {
        this.settings = settings;
        this.secrets = secrets;
    }

    Optional<Stored> of(Provider provider) {
        return settings.get(name(provider))
                .flatMap(encrypted -> secrets.decrypt(name(provider), encrypted))
                .map(json -> JsonMapper.shared().readValue(json, Stored.class));
    }

    /** Whether something is stored under another secret than today's. */
    boolean isUnreadable(Provider provider) {
        return settings.get(name(provider)).isPresent() && of(provider).isEmpty();
    }

    void store(Provider provider, Stored stored) {
        settings.set(
                name(provider),
                secrets.encrypt(name(provider), JsonMapper.shared().writeValueAsString(stored)));
    }

    void remove(Provider provider) {
        settings.set(name(provider), null);
    }

    private static String name(Provider provider) {
        return "oauth." + provider.id();
    }
}

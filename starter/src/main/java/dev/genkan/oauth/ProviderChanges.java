package dev.genkan.oauth;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.genkan.audit.AuditLog;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.identity.CurrentUser;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.Secrets;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The rules for changing a provider while the application runs. */
final class ProviderChanges {
    private final Database database;
    private final Providers providers;
    private final ConsoleSettings console;
    private final Identities identities;

    private final Confirmation confirmation;
    private final AuditLog audit;

    /** What is left out stays as it is, and so does a secret that is sent empty or masked. */
    record Change(
            @Nullable Boolean enabled,
            @Nullable Map<String, @Nullable String> settings,
            @Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "provider settings";
        }
    }

    ProviderChanges(
            Database database,
            Providers providers,
            ConsoleSettings console,
            Identities identities,
            Confirmation confirmation,
            AuditLog audit) {
        this.database = database;
        this.providers = providers;
        this.console = console;
        this.identities = identities;

        this.confirmation = confirmation;
        this.audit = audit;
    }

    void apply(ConfiguredProvider before, Change change) {
        CurrentUser admin = confirm(before, change.confirmPassword());
        Provider provider = before.provider();
        Map<String, @Nullable String> sent = change.settings() == null ? new HashMap<>() : change.settings();
        boolean enabled = requireNonNullElse(
                change.enabled(),
                console.of(provider).map(ConsoleSettings.Stored::enabled).orElse(true));
        var stored = new ConsoleSettings.Stored(enabled, merge(before, sent));
        ConfiguredProvider after = providers.with(provider, stored);
        boolean repointed = !after.realm().equals(before.realm());
        check(before, after, sent, repointed);
        if (repointed || !after.enabled()) {
            requireAnotherWayIn(admin, before);
        }
        String changed = provider.settings().stream()
                .filter(setting -> !after.value(setting).equals(before.value(setting)))
                .map(setting -> ", " + setting.name())
                .collect(joining());
        database.write(() -> {
            console.store(provider, stored);
            audit.admin("provider.changed", provider.id(), (enabled ? "on" : "off") + changed);
        });
    }

    /** Users' identities stay, and count again when the provider is set up anew. */
    void remove(ConfiguredProvider provider, @Nullable String password) {
        requireAnotherWayIn(confirm(provider, password), provider);
        database.write(() -> {
            console.remove(provider.provider());
            audit.admin("provider.removed", provider.id(), "");
        });
    }

    private CurrentUser confirm(ConfiguredProvider provider, @Nullable String password) {
        if (provider.source() == ConfiguredProvider.Source.ENVIRONMENT) {
            throw Refusal.of(HttpStatus.CONFLICT, "PROVIDER_SET_BY_ENVIRONMENT");
        }
        return confirmation.require(password);
    }

    private void requireAnotherWayIn(CurrentUser admin, ConfiguredProvider provider) {
        if (provider.enabled() && identities.isOnlyWayIn(admin.id(), provider.id())) {
            throw Refusal.of(HttpStatus.CONFLICT, "PROVIDER_IS_YOUR_WAY_IN");
        }
    }

    private static Map<String, String> merge(ConfiguredProvider before, Map<String, @Nullable String> sent) {
        Map<String, String> values = new HashMap<>();
        for (ProviderSetting setting : before.provider().settings()) {
            values.put(
                    setting.name(),
                    keeps(before, setting, sent) ? before.value(setting) : Normalise.trim(sent.get(setting.name())));
        }
        return values;
    }

    private static boolean keeps(
            ConfiguredProvider before, ProviderSetting setting, Map<String, @Nullable String> sent) {
        String typed = Normalise.trim(sent.get(setting.name()));
        return setting.secret()
                ? typed.isEmpty() || typed.equals(Secrets.mask(before.value(setting)))
                : !sent.containsKey(setting.name());
    }

    private static void check(
            ConfiguredProvider before,
            ConfiguredProvider after,
            Map<String, @Nullable String> sent,
            boolean repointed) {
        Refusal refusal = Refusal.invalid();
        sent.keySet().stream()
                .filter(name -> !after.values().containsKey(name))
                .forEach(name -> refusal.at(name, Message.of("oauth.unknownSetting")));
        for (ProviderSetting setting : after.provider().settings()) {
            String value = after.value(setting);
            if (!setting.accepts(value)) {
                refusal.at(setting.name(), Message.of(value.isEmpty() ? "validation.required" : "validation.pattern"));
            } else if (repointed && setting.secret() && !value.isEmpty() && keeps(before, setting, sent)) {
                /* Or whoever may not read a secret could have it sent to a server of their own. */
                refusal.at(setting.name(), Message.of("oauth.secretAgain"));
            }
        }
        if (!refusal.errors().isEmpty()) {
            throw refusal;
        }
    }
}

package dev.genkan.mail;

import dev.genkan.secret.Secrets;
import dev.genkan.site.Settings;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the console's mail server, with its password encrypted. */
final class SmtpSettings {
    private static final String NAME = "mail.smtp";

    private final Settings settings;
    private final Secrets secrets;

    SmtpSettings(Settings settings, Secrets secrets) {
        this.settings = settings;
        this.secrets = secrets;
    }

    boolean isSet() {
        return settings.get(NAME).isPresent();
    }

    /** A password that was stored under another secret comes back empty. */
    Optional<Smtp> find() {
        return settings.get(NAME)
                .map(json -> JsonMapper.shared().readValue(json, Smtp.class))
                .map(stored -> stored.withPassword(
                        secrets.decrypt(NAME, stored.password()).orElse("")));
    }

    void save(Smtp smtp) {
        settings.set(
                NAME,
                JsonMapper.shared().writeValueAsString(smtp.withPassword(secrets.encrypt(NAME, smtp.password()))));
    }

    void remove() {
        settings.set(NAME, null);
    }
}

package dev.genkan.secret;

import dev.genkan.Misconfiguration;
import dev.genkan.storage.Database;
import dev.genkan.storage.Dialect;
import org.springframework.beans.factory.InitializingBean;

/** Keeps a node with another secret away from a PostgreSQL, where it would refuse the others' sessions and spoil what they encrypt. */
final class SharedSecret implements InitializingBean {
    private static final String MARK = "secret.mark";

    private final Database database;
    private final Secrets secrets;
    private final SecretProperties properties;

    SharedSecret(Database database, Secrets secrets, SecretProperties properties) {
        this.database = database;
        this.secrets = secrets;
        this.properties = properties;
    }

    @Override
    public void afterPropertiesSet() {
        if (database.dialect() == Dialect.SQLITE) {
            return;
        }
        String mark = secrets.sign("mark", "");
        int written = database.update(
                "INSERT INTO genkan_setting VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value WHERE genkan_setting.value = excluded.value OR ?",
                MARK,
                mark,
                properties.acceptNewSecret());
        if (written == 0) {
            throw new Misconfiguration(
                    "This node lacks the secret with which its database is used.",
                    "Set AUTH_SECRET to the secret of the other nodes: their AUTH_SECRET, or the file 'secret' in their data folder."
                            + " If it is lost or must be replaced, stop them all and start once with GENKAN_ACCEPT_NEW_SECRET=true.");
        }
    }
}

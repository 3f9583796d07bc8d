package dev.genkan.oauth;

import dev.genkan.account.Account;
import dev.genkan.account.AccountClaimed;
import dev.genkan.account.AccountDeleted;
import dev.genkan.account.WayIn;
import dev.genkan.storage.Database;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.event.EventListener;

/** The table of identities. A row without a realm counts in any, until its first sign-in settles which. */
final class IdentityRows implements WayIn {
    private final Database database;
    private final Providers providers;
    private final Clock clock;

    IdentityRows(Database database, Providers providers, Clock clock) {
        this.database = database;
        this.providers = providers;
        this.clock = clock;
    }

    /** The users who hold any of the subjects, in the order of those. More than one is rare. */
    List<String> owners(String provider, String realm, List<String> subjects) {
        return subjects.stream()
                .flatMap(
                        subject -> database
                                .sql("""
                                SELECT user_id FROM genkan_identity
                                WHERE provider = ? AND subject = ? AND realm IN (?, '') ORDER BY realm DESC""")
                                .params(provider, subject, realm)
                                .query((row, index) -> row.getString(1))
                                .list()
                                .stream())
                .distinct()
                .toList();
    }

    /** Stores the subjects that nobody holds yet, and brings the user's other rows up to date. */
    void store(String userId, String provider, String realm, RemoteUser remote) {
        database.write(() -> {
            for (String subject : remote.subjects()) {
                database.update(
                        "INSERT INTO genkan_identity VALUES (?, ?, ?, ?, '', ?) ON CONFLICT DO NOTHING",
                        provider,
                        realm,
                        subject,
                        userId,
                        clock.millis());
                database.update(
                        "DELETE FROM genkan_identity WHERE provider = ? AND subject = ? AND user_id = ? AND realm = '' AND realm <> ?",
                        provider,
                        subject,
                        userId,
                        realm);
            }
            database.update(
                    "UPDATE genkan_identity SET label = ? WHERE user_id = ? AND provider = ? AND realm = ?",
                    remote.label(),
                    userId,
                    provider,
                    realm);
        });
    }

    /** One for each provider: the usable one, if there is such. */
    List<Identity> of(String userId) {
        Map<String, Identity> byProvider = new LinkedHashMap<>();
        database.sql("SELECT * FROM genkan_identity WHERE user_id = ? ORDER BY created_at, provider")
                .param(userId)
                .query((row, index) -> new Row(
                        row.getString("provider"),
                        row.getString("realm"),
                        row.getString("label"),
                        row.getLong("created_at")))
                .list()
                .forEach(row -> byProvider.merge(
                        row.provider(), describe(row), (first, next) -> first.usable() ? first : next));
        return List.copyOf(byProvider.values());
    }

    boolean hasUsable(String userId, String provider) {
        return of(userId).stream()
                .anyMatch(identity -> identity.usable() && identity.provider().equals(provider));
    }

    boolean delete(String userId, String provider) {
        return database.update("DELETE FROM genkan_identity WHERE user_id = ? AND provider = ?", userId, provider) > 0;
    }

    @Override
    public int count(String userId) {
        return (int) of(userId).stream().filter(Identity::usable).count();
    }

    @EventListener
    void accountDeleted(AccountDeleted event) {
        deleteAll(event.account());
    }

    /** Whoever linked them never showed that the address is theirs. */
    @EventListener
    void accountClaimed(AccountClaimed event) {
        deleteAll(event.account());
    }

    private void deleteAll(Account account) {
        database.update("DELETE FROM genkan_identity WHERE user_id = ?", account.id());
    }

    private Identity describe(Row row) {
        Optional<ConfiguredProvider> provider = providers.find(row.provider());
        boolean usable = provider.filter(ConfiguredProvider::enabled)
                .filter(each -> row.realm().isEmpty() || row.realm().equals(each.realm()))
                .isPresent();
        String name = provider.map(ConfiguredProvider::name).orElse(row.provider());
        return new Identity(row.provider(), name, row.label(), usable, Instant.ofEpochMilli(row.createdAt()));
    }

    private record Row(String provider, String realm, String label, long createdAt) {}
}

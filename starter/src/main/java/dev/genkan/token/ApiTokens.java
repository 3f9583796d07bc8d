package dev.genkan.token;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.account.AccountClaimed;
import dev.genkan.account.AccountDeleted;
import dev.genkan.account.SecurityChanged;
import dev.genkan.audit.AuditLog;
import dev.genkan.identity.SessionCache;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.RandomTokens;
import dev.genkan.secret.Secrets;
import dev.genkan.session.LastUse;
import dev.genkan.storage.Chores;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;

/** Makes, lists and revokes API tokens. */
public final class ApiTokens implements AutoCloseable {

    static final String PREFIX = "sak_";
    private static final int MOST_PER_USER = 100;

    private final Database database;
    private final SessionCache cache;
    private final AuditLog audit;
    private final ApplicationEventPublisher events;
    private final Clock clock;
    private final LastUse lastUse;

    /**
     * A token that has just been made.
     *
     * @param token the secret, which cannot be had again
     * @param details the rest
     */
    public record Minted(String token, @JsonUnwrapped ApiToken details) {
        @Override
        public String toString() {
            return details.masked();
        }
    }

    record Owned(String userId, ApiToken token) {}

    ApiTokens(
            Database database,
            SessionCache cache,
            AuditLog audit,
            ApplicationEventPublisher events,
            Chores chores,
            Clock clock) {
        this.database = database;
        this.cache = cache;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
        this.lastUse = new LastUse(database, chores, "genkan_api_token");
    }

    /** Makes a token for the user; without a life, it never expires. */
    public Minted create(Account owner, String name, ApiToken.Scope scope, @Nullable Duration life) {
        String secret = PREFIX + RandomTokens.next();
        Instant now = Instant.ofEpochMilli(clock.millis());
        ApiToken token = new ApiToken(
                UUID.randomUUID().toString(),
                name,
                Secrets.mask(secret),
                scope,
                now,
                life == null ? null : now.plus(life),
                null);
        database.write(() -> {
            if (of(owner.id()).size() >= MOST_PER_USER) {
                throw Refusal.of(HttpStatus.CONFLICT, "TOO_MANY_TOKENS", MOST_PER_USER);
            }
            adopt(owner.id(), token, RandomTokens.digest(secret));
            audit.account("token.created", owner.username(), name);
            events.publishEvent(new SecurityChanged(owner, Message.of("security.tokenCreated", name)));
        });
        return new Minted(secret, token);
    }

    /** Stores a token that another system made, by the hexadecimal SHA-256 of its secret. That must start with sak_. */
    public void adopt(String userId, ApiToken token, String digest) {
        database.update(
                "INSERT INTO genkan_api_token VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                token.id(),
                userId,
                digest,
                token.masked(),
                token.name(),
                token.scope().name(),
                millis(token.createdAt()),
                millis(token.expiresAt()),
                millis(token.lastUsedAt()));
    }

    /** A user's tokens, expired ones too, the newest first. */
    public List<ApiToken> of(String userId) {
        return database.sql("SELECT * FROM genkan_api_token WHERE user_id = ? ORDER BY created_at DESC, id")
                .param(userId)
                .query(this::read)
                .list();
    }

    /** Revokes one of the user's tokens at once; 404 if they have no such token. */
    public void revoke(Account owner, String id) {
        database.write(() -> {
            ApiToken token = of(owner.id()).stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow(Refusal::notFound);
            database.update("DELETE FROM genkan_api_token WHERE user_id = ? AND id = ?", owner.id(), id);
            cache.invalidateCredential(id);
            audit.account("token.revoked", owner.username(), token.name());
        });
    }

    Optional<Owned> findLive(String secret) {
        return database.sql(
                        "SELECT * FROM genkan_api_token WHERE digest = ? AND (expires_at IS NULL OR expires_at > ?)")
                .params(RandomTokens.digest(secret), clock.millis())
                .query((row, index) -> new Owned(row.getString("user_id"), read(row, index)))
                .optional();
    }

    void noteUse(String id) {
        lastUse.note(id, clock.instant());
    }

    @EventListener
    void accountClaimed(AccountClaimed event) {
        of(event.account().id()).forEach(token -> revoke(event.account(), token.id()));
    }

    @EventListener
    void accountDeleted(AccountDeleted event) {
        database.update(
                "DELETE FROM genkan_api_token WHERE user_id = ?",
                event.account().id());
    }

    /** Writes the last uses that are still in memory. Spring calls it at shutdown. */
    @Internal
    @Override
    public void close() {
        lastUse.close();
    }

    private ApiToken read(ResultSet row, int index) throws SQLException {
        return new ApiToken(
                row.getString("id"),
                row.getString("name"),
                row.getString("masked"),
                ApiToken.Scope.valueOf(row.getString("scope")),
                Instant.ofEpochMilli(row.getLong("created_at")),
                Database.time(row, "expires_at"),
                lastUse.of(row));
    }

    private static @Nullable Long millis(@Nullable Instant time) {
        return time == null ? null : time.toEpochMilli();
    }
}

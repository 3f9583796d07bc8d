package dev.genkan.passkey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.genkan.account.WayIn;
import dev.genkan.factor.Factor;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.webauthn.api.AuthenticatorTransport;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.CredentialRecord;
import org.springframework.security.web.webauthn.api.ImmutableCredentialRecord;

/** The table of passkeys. */
@Order(1)
final class Passkeys implements Factor, WayIn {
    static final String METHOD = "passkey";

    private static final int MOST_PER_USER = 20;

    private final Database database;
    private final Clock clock;

    Passkeys(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** What an authenticator knows the user by. An id is random and says nothing about them. */
    static Bytes handle(String userId) {
        return new Bytes(userId.getBytes(UTF_8));
    }

    static String owner(CredentialRecord credential) {
        return new String(credential.getUserEntityUserId().getBytes(), UTF_8);
    }

    @Override
    public String method() {
        return METHOD;
    }

    @Override
    public int count(String userId) {
        return database.sql("SELECT count(*) FROM genkan_passkey WHERE user_id = ?")
                .param(userId)
                .query(Integer.class)
                .single();
    }

    @Override
    public boolean isEnrolled(String userId) {
        return count(userId) > 0;
    }

    @Override
    public void removeAll(String userId) {
        database.update("DELETE FROM genkan_passkey WHERE user_id = ?", userId);
    }

    List<Passkey> of(String userId) {
        return database.sql(
                        "SELECT id, name, created_at, last_used_at FROM genkan_passkey WHERE user_id = ? ORDER BY created_at, id")
                .param(userId)
                .query((row, index) -> new Passkey(
                        row.getString("id"),
                        row.getString("name"),
                        Instant.ofEpochMilli(row.getLong("created_at")),
                        Database.time(row, "last_used_at")))
                .list();
    }

    Passkey get(String userId, String id) {
        return of(userId).stream()
                .filter(passkey -> passkey.id().equals(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    List<CredentialRecord> credentialsOf(String userId) {
        return database.sql("SELECT * FROM genkan_passkey WHERE user_id = ?")
                .param(userId)
                .query(Passkeys::read)
                .list();
    }

    Optional<CredentialRecord> credential(Bytes credentialId) {
        return database.sql("SELECT * FROM genkan_passkey WHERE credential_id = ?")
                .param(credentialId.toBase64UrlString())
                .query(Passkeys::read)
                .optional();
    }

    void requireRoom(String userId) {
        if (count(userId) >= MOST_PER_USER) {
            throw Refusal.of(HttpStatus.CONFLICT, "TOO_MANY_PASSKEYS", MOST_PER_USER);
        }
    }

    void insert(Passkey passkey, CredentialRecord credential) {
        requireRoom(owner(credential));
        int inserted = database.update(
                "INSERT INTO genkan_passkey VALUES (?, ?, ?, ?, ?, ?, ?, ?, NULL) ON CONFLICT DO NOTHING",
                passkey.id(),
                owner(credential),
                passkey.name(),
                credential.getCredentialId().toBase64UrlString(),
                requireNonNull(credential.getAttestationObject()).getBytes(),
                credential.getTransports().stream()
                        .map(AuthenticatorTransport::getValue)
                        .collect(joining(" ")),
                credential.getSignatureCount(),
                passkey.createdAt().toEpochMilli());
        if (inserted == 0) {
            throw Refusal.of(HttpStatus.CONFLICT, "PASSKEY_EXISTS");
        }
    }

    /** False if the passkey was removed meanwhile, or a copy of it has counted as far. Synced ones always count 0. */
    boolean noteUse(CredentialRecord used) {
        return database.update(
                        """
                UPDATE genkan_passkey SET sign_count = ?, last_used_at = ?
                WHERE credential_id = ? AND (sign_count < ? OR sign_count = 0)""",
                        used.getSignatureCount(),
                        clock.millis(),
                        used.getCredentialId().toBase64UrlString(),
                        used.getSignatureCount())
                == 1;
    }

    boolean delete(String userId, String id) {
        return database.update("DELETE FROM genkan_passkey WHERE user_id = ? AND id = ?", userId, id) == 1;
    }

    private static CredentialRecord read(ResultSet row, int index) throws SQLException {
        return ImmutableCredentialRecord.builder()
                .userEntityUserId(handle(row.getString("user_id")))
                .label(row.getString("name"))
                .credentialId(Bytes.fromBase64(row.getString("credential_id")))
                .attestationObject(new Bytes(row.getBytes("attestation")))
                .transports(Stream.of(row.getString("transports").split(" "))
                        .filter(transport -> !transport.isEmpty())
                        .map(AuthenticatorTransport::valueOf)
                        .collect(toSet()))
                .signatureCount(row.getLong("sign_count"))
                .build();
    }
}

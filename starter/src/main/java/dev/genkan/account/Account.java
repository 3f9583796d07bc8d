package dev.genkan.account;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.genkan.Internal;
import dev.genkan.language.Language;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An account.
 *
 * @param id never changes
 * @param username as it was typed; unique in any letter case
 * @param email as it was typed; unique in any letter case. An account from a provider may have none
 * @param emailVerified whether the user has shown that they read that mailbox
 * @param hasPassword false for an account that only providers or passkeys open
 * @param disabled whether an administrator has barred it
 * @param language in which to write to the user
 * @param createdAt when it was made
 */
public record Account(
        String id,
        String username,
        @Nullable String email,
        boolean emailVerified,
        boolean hasPassword,
        boolean disabled,
        @JsonIgnore Language language,
        Instant createdAt) {

    /** Only Genkan makes one, so that later versions can add to it. */
    @Internal
    public Account {}

    /** Reads a row of {@code genkan_user}. */
    @Internal
    public static Account read(ResultSet row, int index) throws SQLException {
        return new Account(
                row.getString("id"),
                row.getString("username"),
                row.getString("email"),
                row.getBoolean("email_verified"),
                row.getString("password_hash") != null,
                row.getBoolean("disabled"),
                Language.byCode(row.getString("language")).orElse(Language.ENGLISH),
                Instant.ofEpochMilli(row.getLong("created_at")));
    }
}

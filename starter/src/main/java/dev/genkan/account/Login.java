package dev.genkan.account;

import dev.genkan.Internal;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * An account with what signing in needs.
 *
 * @param epoch rises whenever all sessions end. A session carries the epoch that was read with the credential, so a
 *     sign-in that races a password change is dead too, and no clock is involved
 * @param lastAddress where the last sign-in came from
 */
@Internal
public record Login(
        Account account,
        @Nullable String passwordHash,
        long epoch,
        @Nullable String lastAddress) {

    static Login read(ResultSet row, int index) throws SQLException {
        return new Login(
                Account.read(row, index),
                row.getString("password_hash"),
                row.getLong("session_epoch"),
                row.getString("last_address"));
    }

    @Override
    public String toString() {
        return account.username();
    }
}

package dev.genkan.account;

import dev.genkan.Internal;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;

/** Checks and changes an account's password, whether it is kept here or by a {@link PasswordKeeper}. */
@Internal
public final class AccountPasswords {
    private final Database database;
    private final Accounts accounts;
    private final Passwords passwords;
    private final ObjectProvider<PasswordKeeper> keepers;

    AccountPasswords(
            Database database, Accounts accounts, Passwords passwords, ObjectProvider<PasswordKeeper> keepers) {
        this.database = database;
        this.accounts = accounts;
        this.passwords = passwords;
        this.keepers = keepers;
    }

    /** Whether this is the account's password. A right one whose hash is outdated gets a new hash. */
    public boolean verify(@Nullable Login login, String password) {
        PasswordKeeper keeper = login == null ? null : keeperOf(login.account().id());
        if (login != null && keeper != null) {
            return keeper.verify(login.account().id(), password);
        }
        String stored = login == null ? null : login.passwordHash();
        if (!passwords.matches(password, stored) || login == null || stored == null) {
            return false;
        }
        if (passwords.isOutdated(stored)) {
            database.update(
                    "UPDATE genkan_user SET password_hash = ? WHERE id = ? AND password_hash = ?",
                    passwords.upgrade(password, stored),
                    login.account().id(),
                    stored);
        }
        return true;
    }

    public boolean hasAny(Account account) {
        return account.hasPassword() || keeperOf(account.id()) != null;
    }

    /** Whether the account has a password and passwords are switched on. */
    public boolean inUse(Account account) {
        return passwords.enabled() && hasAny(account);
    }

    /** Whether a password would open the account. */
    public boolean mayUse(String id) {
        return keeperOf(id) != null || allowsLocal(id);
    }

    /**
     * Does the slow part of a user's own change of password, and returns the rest for a transaction. The caller has
     * checked the current one.
     */
    public Runnable prepareChange(String id, String current, String replacement) {
        PasswordKeeper keeper = keeperOf(id);
        if (keeper != null) {
            return keeper.change(id, current, replacement);
        }
        requireLocalAllowed(id);
        String hash = passwords.hash(replacement);
        return () -> accounts.setPasswordHash(id, hash);
    }

    /** Refuses if a keeper has the say over this account's password. */
    public void requireLocalAllowed(String id) {
        if (!allowsLocal(id)) {
            throw Refusal.of(HttpStatus.CONFLICT, "SUPABASE_KEEPS_PASSWORD");
        }
    }

    private boolean allowsLocal(String id) {
        return keepers.stream().allMatch(keeper -> keeper.allowsLocalPassword(id));
    }

    private @Nullable PasswordKeeper keeperOf(String id) {
        return keepers.stream().filter(keeper -> keeper.keeps(id)).findFirst().orElse(null);
    }
}

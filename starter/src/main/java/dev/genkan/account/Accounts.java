package dev.genkan.account;

import dev.genkan.Internal;
import dev.genkan.identity.SessionCache;
import dev.genkan.language.Language;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.role.Roles;
import dev.genkan.route.CurrentRequest;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;

/** Finds and changes accounts. It checks nobody's rights and no password policy: that is for the caller. */
public final class Accounts {
    private final Database database;
    private final Passwords passwords;
    private final Roles roles;
    private final SessionCache sessions;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Accounts(
            Database database,
            Passwords passwords,
            Roles roles,
            SessionCache sessions,
            ApplicationEventPublisher events,
            Clock clock) {
        this.database = database;
        this.passwords = passwords;
        this.roles = roles;
        this.sessions = sessions;
        this.events = events;
        this.clock = clock;
    }

    /** The account with this id. */
    public Optional<Account> find(String id) {
        return login(id).map(Login::account);
    }

    /** The account with this id; a 404 if there is none. */
    public Account get(String id) {
        return find(id).orElseThrow(Refusal::notFound);
    }

    /** The account with this username or e-mail address, in any letter case. */
    public Optional<Account> findByLogin(String login) {
        return loginNamed(login).map(Login::account);
    }

    /** Creates an account with its profile. A taken name or address is a 409 that does not say which. */
    public Account create(String username, @Nullable String email, @Nullable String password) {
        return createWithHash(username, email, password == null ? null : passwords.hash(password));
    }

    /** Like {@link #create}, with a hash from another system: bcrypt, or SakuraNav's scrypt. */
    public Account createWithHash(String username, @Nullable String email, @Nullable String passwordHash) {
        return insert(username, email, false, passwordHash);
    }

    /** Creates an account without a password, whose address, if it has one, somebody trusted has verified. */
    @Internal
    public Account createVerified(String username, @Nullable String email) {
        return insert(username, email, email != null, null);
    }

    private Account insert(String username, @Nullable String email, boolean verified, @Nullable String passwordHash) {
        String id = UUID.randomUUID().toString();
        Language language = CurrentRequest.find().map(Language::of).orElse(Language.ENGLISH);
        return database.write(() -> {
            int created = database.update(
                    """
                    INSERT INTO genkan_user (id, username, username_key, email, email_key, email_verified, password_hash, language, created_at)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING""",
                    id,
                    username,
                    Normalise.key(username),
                    email,
                    email == null ? null : emailKey(email),
                    verified,
                    passwordHash,
                    language.code(),
                    clock.millis());
            if (created == 0) {
                throw Refusal.of(HttpStatus.CONFLICT, "ACCOUNT_EXISTS");
            }
            database.update(
                    "INSERT INTO genkan_profile (id, user_id) VALUES (?, ?)",
                    UUID.randomUUID().toString(),
                    id);
            Account account = find(id).orElseThrow();
            events.publishEvent(new AccountCreated(account));
            return account;
        });
    }

    /** Changes the username. Sessions go on. */
    public Account rename(String id, String username) {
        String key = Normalise.key(username);
        return unlessTaken(
                "username_key",
                key,
                id,
                Refusal.of(HttpStatus.CONFLICT, "USERNAME_TAKEN").at("username"),
                () -> change(id, AccountChanged.Change.USERNAME, "username = ?, username_key = ?", username, key));
    }

    /** The name to show to others: the one in the profile, or else the username. */
    public String displayName(String id) {
        return database.sql("SELECT display_name FROM genkan_profile WHERE user_id = ? AND display_name <> ''")
                .param(id)
                .query(String.class)
                .optional()
                .orElseGet(() -> get(id).username());
    }

    /** Sets the name that is shown in place of the username; empty for none. */
    public Account setDisplayName(String id, String displayName) {
        return database.write(() -> {
            database.update("UPDATE genkan_profile SET display_name = ? WHERE user_id = ?", displayName, id);
            return changed(id, AccountChanged.Change.PROFILE);
        });
    }

    /** Sets the language in which to write to the user. */
    public void setLanguage(String id, Language language) {
        database.update("UPDATE genkan_user SET language = ? WHERE id = ?", language.code(), id);
    }

    /** Sets the e-mail address. One that another account has is a 409. */
    public Account setEmail(String id, String email, boolean verified) {
        return unlessTaken(
                "email_key",
                emailKey(email),
                id,
                Refusal.of(HttpStatus.CONFLICT, "EMAIL_TAKEN").at("email"),
                () -> change(
                        id,
                        AccountChanged.Change.EMAIL,
                        "email = ?, email_key = ?, email_verified = ?",
                        email,
                        emailKey(email),
                        verified));
    }

    /** Sets the password and ends every session. */
    public Account setPassword(String id, String password) {
        return setPasswordHash(id, passwords.hash(password));
    }

    /** The same with the slow part done, for use inside a transaction. */
    @Internal
    public Account setPasswordHash(String id, String hash) {
        return change(id, AccountChanged.Change.PASSWORD, "password_hash = ?, session_epoch = session_epoch + 1", hash);
    }

    /** Hands the account to whoever has just shown that they read its mailbox. See {@link AccountClaimed}. */
    @Internal
    public void claim(String id) {
        database.write(() -> events.publishEvent(new AccountClaimed(change(
                id,
                AccountChanged.Change.EMAIL,
                "email_verified = TRUE, password_hash = NULL, session_epoch = session_epoch + 1"))));
    }

    /** Ends every session. API tokens go on. */
    public void endSessions(String id) {
        change(id, AccountChanged.Change.SESSIONS_ENDED, "session_epoch = session_epoch + 1");
    }

    /** Bars the account: its sessions end and its API tokens rest. The last super-admin cannot be barred. */
    public void disable(String id) {
        roles.keepingASuperAdmin(
                () -> change(id, AccountChanged.Change.DISABLED, "disabled = TRUE, session_epoch = session_epoch + 1"));
    }

    /** Admits a barred account again. */
    public void enable(String id) {
        change(id, AccountChanged.Change.ENABLED, "disabled = FALSE");
    }

    /** Deletes the account and all that Genkan keeps for it. The last super-admin cannot be deleted. */
    public void delete(String id) {
        roles.keepingASuperAdmin(() -> {
            events.publishEvent(new AccountDeleted(find(id).orElseThrow(Refusal::notFound)));
            // Not left to cascades: an application's own SQLite connections may not enforce foreign keys.
            for (String table : List.of("genkan_profile", "genkan_user_role", "genkan_session")) {
                database.update("DELETE FROM " + table + " WHERE user_id = ?", id);
            }
            database.update("DELETE FROM genkan_user WHERE id = ?", id);
            sessions.invalidateUser(id);
        });
    }

    /** Announces a change that another feature made, and makes it count from the next request. */
    @Internal
    public Account changed(String id, AccountChanged.Change change) {
        Account account = find(id).orElseThrow(Refusal::notFound);
        sessions.invalidateUser(id);
        events.publishEvent(new AccountChanged(account, change));
        return account;
    }

    /** The account with this id, for signing in. */
    @Internal
    public Optional<Login> login(String id) {
        return database.sql("SELECT * FROM genkan_user WHERE id = ?")
                .param(id)
                .query(Login::read)
                .optional();
    }

    /** The account with this username or e-mail address, for signing in. */
    @Internal
    public Optional<Login> loginNamed(String login) {
        boolean email = login.contains("@");
        return database.sql("SELECT * FROM genkan_user WHERE " + (email ? "email_key" : "username_key") + " = ?")
                .param(email ? emailKey(login) : Normalise.key(login))
                .query(Login::read)
                .optional();
    }

    /** Until the open transaction ends, no other one changes how the account is opened. */
    @Internal
    public void lock(String id) {
        database.update("UPDATE genkan_user SET session_epoch = session_epoch WHERE id = ?", id);
    }

    /** Notes that the password is now one that a {@link PasswordKeeper} keeps, and ends every session. */
    @Internal
    public void handOverPassword(String id) {
        change(id, AccountChanged.Change.PASSWORD, "password_hash = NULL, session_epoch = session_epoch + 1");
    }

    // Letter case only. Folding more would make look-alike addresses, which are other mailboxes, equal.
    private static String emailKey(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    private Account unlessTaken(String column, String key, String id, Refusal taken, Supplier<Account> change) {
        try {
            return database.write(() -> {
                if (database.sql("SELECT count(*) FROM genkan_user WHERE " + column + " = ? AND id <> ?")
                                .params(key, id)
                                .query(Long.class)
                                .single()
                        > 0) {
                    throw taken;
                }
                return change.get();
            });
        } catch (DuplicateKeyException takenMeanwhile) {
            throw taken;
        }
    }

    private Account change(String id, AccountChanged.Change change, String assignments, Object... values) {
        return database.write(() -> {
            database.sql("UPDATE genkan_user SET " + assignments + " WHERE id = ?")
                    .params(values)
                    .param(id)
                    .update();
            return changed(id, change);
        });
    }
}

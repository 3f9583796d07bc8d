package dev.genkan.account;

import dev.genkan.Internal;
import dev.genkan.problem.Refusal;
import dev.genkan.storage.Database;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpStatus;

/** Counts the ways in which a user can sign in, and keeps the last one. A mailed link is none: mail may be switched off. */
@Internal
public final class WaysIn {
    private final Database database;
    private final Accounts accounts;
    private final AccountPasswords passwords;
    private final ObjectProvider<WayIn> others;

    WaysIn(Database database, Accounts accounts, AccountPasswords passwords, ObjectProvider<WayIn> others) {
        this.database = database;
        this.accounts = accounts;
        this.passwords = passwords;
        this.others = others;
    }

    /** How many would let the user in now. */
    public int count(String userId) {
        boolean password = passwords.inUse(accounts.get(userId)) && passwords.mayUse(userId);
        return (password ? 1 : 0)
                + others.stream().mapToInt(way -> way.count(userId)).sum();
    }

    /** Makes the removal, unless it leaves none. Two at once would each count on what the other takes, hence the lock. */
    public void keepingOne(String userId, Runnable removal) {
        database.write(() -> {
            accounts.lock(userId);
            removal.run();
            if (count(userId) == 0) {
                throw Refusal.of(HttpStatus.CONFLICT, "LAST_WAY_IN");
            }
        });
    }
}

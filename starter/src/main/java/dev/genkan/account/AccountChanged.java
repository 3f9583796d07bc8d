package dev.genkan.account;

/**
 * Published in the transaction that changes an account.
 *
 * @param account as it is now
 * @param change what changed
 */
public record AccountChanged(Account account, Change change) {

    /** The kinds of change. Later versions may add more. */
    public enum Change {
        /** A new username. */
        USERNAME,
        /** A new or newly verified e-mail address. */
        EMAIL,
        /** A new password. */
        PASSWORD,
        /** Name, picture or location. */
        PROFILE,
        /** Other roles. */
        ROLES,
        /** Another plan. */
        PLAN,
        /** Barred. */
        DISABLED,
        /** Admitted again. */
        ENABLED,
        /** Every session was ended. */
        SESSIONS_ENDED
    }
}

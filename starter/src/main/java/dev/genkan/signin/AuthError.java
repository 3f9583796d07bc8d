package dev.genkan.signin;

/** Why a sign-in or a session failed. The name is the {@code code} of the answer, and {@code error.<name>} its text. */
public enum AuthError {
    /** No account has that username or address. */
    ACCOUNT_NOT_FOUND,
    /** The password is wrong. */
    INVALID_PASSWORD,
    /** The account has lost its profile, as after a change made by hand in the database. */
    PROFILE_NOT_FOUND,
    /** An administrator has barred the account. */
    ACCOUNT_DISABLED,
    /** The account has no password. */
    USE_OAUTH_PROVIDER,
    /** What the visitor is told in place of the five above. */
    GENERIC_ERROR,
    /** The code of the second step is wrong, or has been used. */
    INVALID_CODE,
    /** The passkey is unknown, or its answer does not hold. */
    INVALID_PASSKEY,
    /** Too many attempts. */
    RATE_LIMITED,
    /** A session that has ended was to be renewed. */
    SESSION_REFRESH_FAILED,
    /** A page from an earlier session posted its old CSRF token. */
    PAGE_REFRESH_FAILED
}

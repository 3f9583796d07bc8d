package dev.genkan.signin;

import dev.genkan.account.Account;
import org.jspecify.annotations.Nullable;

/**
 * Published when a sign-in fails, with the real cause.
 *
 * @param account the account that was meant, if there is one. What was typed is left out, as it may be a password
 * @param cause why it failed
 */
public record SignInRefused(@Nullable Account account, AuthError cause) {}

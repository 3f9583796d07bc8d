package dev.genkan.session;

import dev.genkan.identity.CurrentUser;

/**
 * Published when a user signs out.
 *
 * @param user who signed out
 * @param everywhere whether all their sessions ended
 */
public record SignedOut(CurrentUser user, boolean everywhere) {}

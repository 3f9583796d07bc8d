package dev.genkan.session;

import dev.genkan.identity.CurrentUser;

/**
 * Published when a session starts.
 *
 * @param user who signed in
 */
public record SignedIn(CurrentUser user) {}

package dev.genkan.session;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Sessions.
 *
 * @param lifetime How long a session token is good for. It is also how long "remember me" keeps the cookie.
 * @param renewAfter The age at which a request replaces the cookie's token with a new one.
 * @param idleLimit How long a session may go unused.
 * @param absoluteLimit How long after signing in a session ends, however much it is used.
 * @param signOutEverywhere Whether signing out always ends all of the user's sessions.
 */
@ConfigurationProperties("genkan.session")
record SessionProperties(
        @DefaultValue("30d") Duration lifetime,
        @DefaultValue("24h") Duration renewAfter,
        @DefaultValue("30d") Duration idleLimit,
        @DefaultValue("365d") Duration absoluteLimit,
        @DefaultValue("false") boolean signOutEverywhere) {}

package dev.genkan.oauth;

/**
 * A visit to a provider that has begun.
 *
 * @param verifier PKCE's secret, or empty
 */
record Attempt(String provider, String realm, String redirectUri, String verifier, String nonce, Purpose purpose) {
    /**
     * What the visitor set out to do.
     *
     * @param sessionId the session that asked to bind; empty for signing in
     */
    record Purpose(String sessionId, String callbackUrl, String invitation) {
        boolean binds() {
            return !sessionId.isEmpty();
        }
    }

    @Override
    public String toString() {
        return provider;
    }
}

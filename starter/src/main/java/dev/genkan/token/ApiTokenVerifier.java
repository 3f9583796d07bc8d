package dev.genkan.token;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.identity.Credential;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.identity.SessionCache;
import dev.genkan.session.CurrentUsers;
import dev.genkan.session.TokenVerifier;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;

/** Turns an API token into its owner, with the rights that they have now. */
@Order(0)
final class ApiTokenVerifier implements TokenVerifier {

    private final ApiTokens tokens;
    private final SessionCache cache;
    private final CurrentUsers users;

    ApiTokenVerifier(ApiTokens tokens, SessionCache cache, CurrentUsers users) {
        this.tokens = tokens;
        this.cache = cache;
        this.users = users;
    }

    @Override
    public @Nullable GenkanAuthentication verify(String secret) {
        if (!secret.startsWith(ApiTokens.PREFIX)) {
            return null;
        }
        GenkanAuthentication found = cache.get(
                secret, () -> tokens.findLive(secret).flatMap(this::load).orElse(null));
        if (found != null) {
            tokens.noteUse(found.credential().id());
        }
        return found;
    }

    private Optional<SessionCache.Verified> load(ApiTokens.Owned owned) {
        ApiToken token = owned.token();
        Credential.Kind kind =
                token.scope() == ApiToken.Scope.READ ? Credential.Kind.READ_TOKEN : Credential.Kind.WRITE_TOKEN;
        return users.load(
                owned.userId(),
                "token",
                new Credential(kind, token.id(), token.createdAt(), token.createdAt(), false),
                requireNonNullElse(token.expiresAt(), Instant.MAX));
    }
}

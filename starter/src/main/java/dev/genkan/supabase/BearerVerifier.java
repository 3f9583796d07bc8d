package dev.genkan.supabase;

import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.identity.Credential;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.identity.SessionCache;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.CurrentRequest;
import dev.genkan.session.CurrentUsers;
import dev.genkan.session.SignInCondition;
import dev.genkan.session.TokenVerifier;
import dev.genkan.signin.SecondStep;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.annotation.Order;

/**
 * Accepts Supabase's access tokens. Like an API token, one starts no session and cannot change credentials, so it
 * cannot be traded for anything that outlives it.
 */
@Order(10)
final class BearerVerifier implements TokenVerifier {
    private final Project project;
    private final SupabaseApi api;
    private final AccessTokens tokens;
    private final Links links;
    private final Members members;
    private final CurrentUsers users;
    private final SessionCache cache;
    private final RateLimits limits;
    private final Accounts accounts;
    private final ObjectProvider<SignInCondition> conditions;
    private final ObjectProvider<SecondStep> secondSteps;

    BearerVerifier(
            Project project,
            SupabaseApi api,
            AccessTokens tokens,
            Links links,
            Members members,
            CurrentUsers users,
            SessionCache cache,
            RateLimits limits,
            Accounts accounts,
            ObjectProvider<SignInCondition> conditions,
            ObjectProvider<SecondStep> secondSteps) {
        this.project = project;
        this.api = api;
        this.tokens = tokens;
        this.links = links;
        this.members = members;
        this.users = users;
        this.cache = cache;
        this.limits = limits;
        this.accounts = accounts;
        this.conditions = conditions;
        this.secondSteps = secondSteps;
    }

    @Override
    public @Nullable GenkanAuthentication verify(String text) {
        AccessTokens.Token token = project.enabled() ? tokens.read(text).orElse(null) : null;
        return token == null ? null : cache.get(text, () -> load(text, token).orElse(null));
    }

    private Optional<SessionCache.Verified> load(String text, AccessTokens.Token token) {
        AccessTokens.Signature signature = tokens.check(token);
        if (signature == AccessTokens.Signature.BAD) {
            return Optional.empty();
        }
        // A refused token is not cached, and would cost a call to Supabase each time.
        String client =
                "supabase " + CurrentRequest.find().map(RateLimits::client).orElse("");
        limits.check("api", client);
        Optional<SessionCache.Verified> verified = linkOf(text, token, signature)
                .filter(link -> admits(link, token))
                .flatMap(link -> users.load(
                        link.userId(),
                        Project.PROVIDER,
                        new Credential(
                                Credential.Kind.WRITE_TOKEN,
                                link.subject(),
                                token.signedInAt(),
                                token.signedInAt(),
                                false),
                        token.expiresAt()));
        verified.ifPresent(unused -> limits.forgive("api", client));
        return verified;
    }

    /** Only Supabase knows of a sign-out, a ban or a second factor there. While it is down, a signature must do. */
    private Optional<Links.Link> linkOf(String text, AccessTokens.Token token, AccessTokens.Signature signature) {
        SupabaseUser user;
        try {
            user = api.user(text);
        } catch (Denial denial) {
            return Optional.empty();
        } catch (Refusal outage) {
            return Optional.of(links.ofSubject(token.subject())
                    .filter(link -> signature == AccessTokens.Signature.GOOD)
                    .orElseThrow(() -> outage));
        }
        if (!user.subject().equals(token.subject()) || (user.hasFactor() && !token.twoFactors())) {
            links.note(user);
            return Optional.empty();
        }
        String userId = members.accountOf(user);
        members.takeOverVerification(userId, user);
        return links.ofUser(userId);
    }

    /** A factor at Supabase does not stand in for one here: whoever has the password can enrol one there. */
    private boolean admits(Links.Link link, AccessTokens.Token token) {
        return !token.signedInAt().isBefore(link.notBefore())
                && (token.twoFactors() || !link.hasFactor())
                && secondSteps.stream()
                        .filter(step -> !(step instanceof SupabaseFactor))
                        .noneMatch(step -> step.isEnrolled(link.userId()))
                && accounts.login(link.userId()).filter(this::meetsConditions).isPresent();
    }

    private boolean meetsConditions(Login login) {
        return !login.account().disabled()
                && conditions.stream()
                        .allMatch(condition -> condition.hold(login).isEmpty());
    }
}

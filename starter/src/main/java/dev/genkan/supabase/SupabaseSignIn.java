package dev.genkan.supabase;

import dev.genkan.account.AccountPasswords;
import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.problem.Refusal;
import dev.genkan.signin.AuthError;
import dev.genkan.signin.SignInBackend;
import dev.genkan.signin.SignIns;
import org.jspecify.annotations.Nullable;

/** Has Supabase check a password. One that is meant for a local account is never sent there. */
final class SupabaseSignIn implements SignInBackend {
    private final Project project;
    private final SupabaseApi api;
    private final Links links;
    private final Grants grants;
    private final Members members;
    private final SupabasePasswords passwords;
    private final Accounts accounts;
    private final AccountPasswords accountPasswords;
    private final SignIns signIns;

    SupabaseSignIn(
            Project project,
            SupabaseApi api,
            Links links,
            Grants grants,
            Members members,
            SupabasePasswords passwords,
            Accounts accounts,
            AccountPasswords accountPasswords,
            SignIns signIns) {
        this.project = project;
        this.api = api;
        this.links = links;
        this.grants = grants;
        this.members = members;
        this.passwords = passwords;
        this.accounts = accounts;
        this.accountPasswords = accountPasswords;
        this.signIns = signIns;
    }

    @Override
    public String provider() {
        return Project.PROVIDER;
    }

    @Override
    public @Nullable Login check(String typedLogin, @Nullable Login named, String password) {
        if (!project.enabled()) {
            return null;
        }
        if (named != null && named.account().hasPassword()) {
            if (passwords.allowsLocalPassword(named.account().id())) {
                return null;
            }
            throw refuse(named, password, AuthError.USE_OAUTH_PROVIDER);
        }
        Links.Link link =
                named == null ? null : links.ofUser(named.account().id()).orElse(null);
        if (link == null && !typedLogin.contains("@")) {
            return null;
        }
        Grant grant = signIn(link == null ? typedLogin : link.email(), password, named);
        try {
            if (link != null && !link.subject().equals(grant.user().subject())) {
                throw refuse(named, password, AuthError.INVALID_PASSWORD);
            }
            links.note(grant.user());
            Members.requireNoFactor(grant.user());
            String userId = members.accountOf(grant.user());
            members.takeOverVerification(userId, grant.user());
            grants.park(userId, grant);
            Login now = accounts.login(userId).orElseThrow(Refusal::notFound);
            requireStillLinked(grant.user(), named, password);
            // With the epoch from before the check, so that a password change meanwhile ends this session too.
            return named == null || link == null
                    ? now
                    : new Login(now.account(), null, named.epoch(), now.lastAddress());
        } catch (Refusal refusal) {
            api.discard(grant);
            throw refusal;
        }
    }

    /** The account may have been claimed since the link was read. */
    private void requireStillLinked(SupabaseUser user, @Nullable Login named, String password) {
        if (links.ofSubject(user.subject()).isEmpty()) {
            throw refuse(named, password, AuthError.INVALID_PASSWORD);
        }
    }

    private Grant signIn(String email, String password, @Nullable Login named) {
        try {
            return api.signIn(email, password);
        } catch (Denial denial) {
            if (!denial.isWrongCredentials()) {
                throw denial.refusal("password");
            }
            AuthError wrong = named == null ? AuthError.ACCOUNT_NOT_FOUND : AuthError.INVALID_PASSWORD;
            throw refuse(named, password, denial.is("user_banned") ? AuthError.ACCOUNT_DISABLED : wrong);
        }
    }

    /** Takes a hash's time, as a local refusal does. */
    private Refusal refuse(@Nullable Login named, String password, AuthError cause) {
        accountPasswords.verify(null, password);
        return signIns.refuse(named == null ? null : named.account(), cause);
    }
}

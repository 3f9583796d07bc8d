package dev.genkan.supabase;

import dev.genkan.account.Accounts;
import dev.genkan.account.Login;
import dev.genkan.problem.Refusal;
import dev.genkan.registration.SignUpBackend;
import dev.genkan.site.Site;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** Registers at Supabase first and here second. Should the second half fail, the same form can be sent again. */
final class SupabaseSignUp implements SignUpBackend {
    private final Project project;
    private final SupabaseApi api;
    private final Grants grants;
    private final Members members;
    private final Accounts accounts;

    private final Site site;

    SupabaseSignUp(Project project, SupabaseApi api, Grants grants, Members members, Accounts accounts, Site site) {

        this.project = project;
        this.api = api;
        this.grants = grants;
        this.members = members;
        this.accounts = accounts;

        this.site = site;
    }

    @Override
    public boolean enabled() {
        return project.enabled();
    }

    @Override
    public String provider() {
        return Project.PROVIDER;
    }

    @Override
    public Login signUp(String username, String email, String password, String invitation) {
        if (accounts.findByLogin(username).or(() -> accounts.findByLogin(email)).isPresent()) {
            throw Members.taken();
        }
        JsonNode answer = ask(email, password);
        Grant grant = answer.has("access_token") ? Grant.read(answer) : signInUnlessUnconfirmed(email, password);
        if (grant == null) {
            // For an address that it knows, Supabase may make up a user, who has no identities.
            if (answer.path("identities").isEmpty()) {
                throw Refusal.of(HttpStatus.FORBIDDEN, "SUPABASE_EMAIL_UNCONFIRMED");
            }
            members.create(username, SupabaseUser.read(answer), invitation);
            throw Refusal.of(HttpStatus.ACCEPTED, "SUPABASE_EMAIL_UNCONFIRMED").leadingTo(SupabaseRoutes.CONFIRM_PAGE);
        }
        Members.requireNoFactor(grant.user());
        String userId = members.create(username, grant.user(), invitation);
        members.takeOverVerification(userId, grant.user());
        grants.park(userId, grant);
        return accounts.login(userId).orElseThrow();
    }

    /** Missing if Supabase says that it knows the address. */
    private JsonNode ask(String email, String password) {
        try {
            return api.signUp(email, password, site.url("/login"));
        } catch (Denial denial) {
            if (denial.is("user_already_exists", "email_exists")) {
                return MissingNode.getInstance();
            }
            throw denial.refusal("password");
        }
    }

    /**
     * Proves that the password is this user's. Supabase keeps the first one that it was given for an address, so someone
     * else may have chosen it. This is also how a user whom it knows already takes up an invitation.
     */
    private @Nullable Grant signInUnlessUnconfirmed(String email, String password) {
        try {
            return api.signIn(email, password);
        } catch (Denial denial) {
            if (denial.is("email_not_confirmed")) {
                return null;
            }
            throw denial.isWrongCredentials() ? Members.taken() : denial.refusal("password");
        }
    }
}

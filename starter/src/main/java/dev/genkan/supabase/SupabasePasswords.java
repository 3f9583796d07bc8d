package dev.genkan.supabase;

import dev.genkan.account.Accounts;
import dev.genkan.account.PasswordKeeper;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.problem.Refusal;
import dev.genkan.role.Roles;
import java.util.Optional;
import org.springframework.http.HttpStatus;

/** Confirms and changes the passwords that Supabase keeps. */
final class SupabasePasswords implements PasswordKeeper {
    private final Project project;
    private final SupabaseApi api;
    private final Links links;
    private final Grants grants;
    private final Accounts accounts;

    private final Roles roles;

    SupabasePasswords(Project project, SupabaseApi api, Links links, Grants grants, Accounts accounts, Roles roles) {

        this.project = project;
        this.api = api;
        this.links = links;
        this.grants = grants;
        this.accounts = accounts;

        this.roles = roles;
    }

    @Override
    public boolean keeps(String userId) {
        return project.enabled() && links.ofUser(userId).isPresent();
    }

    @Override
    public boolean verify(String userId, String password) {
        Optional<Grant> grant = signIn(userId, password);
        grant.ifPresent(api::discard);
        return grant.isPresent();
    }

    @Override
    public Runnable change(String userId, String current, String replacement) {
        // In a new session, as a project may refuse the change to an old one. Supabase ends all others.
        Grant grant = signIn(userId, current)
                .orElseThrow(() ->
                        Refusal.of(HttpStatus.FORBIDDEN, "INVALID_PASSWORD").at("currentPassword"));
        try {
            api.changePassword(grant, current, replacement);
        } catch (Denial denial) {
            api.discard(grant);
            throw denial.refusal("newPassword");
        }
        return () -> {
            accounts.handOverPassword(userId);
            grants.deleteAllOf(userId);
            grants.park(userId, grant);
        };
    }

    /** An administrator always may have one: somebody must get in when Supabase is down. */
    @Override
    public boolean allowsLocalPassword(String userId) {
        return (project.backend() != AuthBackend.SUPABASE && !keeps(userId))
                || roles.rightsOf(userId).admin();
    }

    private Optional<Grant> signIn(String userId, String password) {
        Links.Link link = links.ofUser(userId).orElseThrow(Refusal::notFound);
        try {
            // The address may have passed to another Supabase user since.
            return Optional.of(api.signIn(link.email(), password))
                    .filter(grant -> grant.user().subject().equals(link.subject()));
        } catch (Denial denial) {
            if (denial.isWrongCredentials()) {
                return Optional.empty();
            }
            throw denial.refusal(Confirmation.FIELD);
        }
    }
}

package dev.genkan.supabase;

import dev.genkan.account.Accounts;
import dev.genkan.audit.AuditLog;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.Guards;
import dev.genkan.guard.Public;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.password.Passwords;
import dev.genkan.problem.Refusal;
import dev.genkan.profile.ProfilePage;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.Sessions;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

/** Connects an existing account to a Supabase user, for someone who shows that they hold both. */
@StarterRoutes
@Order(210)
final class SupabaseRoutes implements Panel {
    static final String CONFIRM_PAGE = "/auth/supabase/confirm";

    private final Project project;
    private final SupabaseApi api;
    private final Links links;

    private final Accounts accounts;
    private final Passwords passwords;
    private final Confirmation confirmation;
    private final Sessions sessions;
    private final RateLimits limits;
    private final AuditLog audit;

    record Connect(
            @NotBlank @Email @Size(max = 254) String email,
            @NotEmpty @Size(max = 1024) String password,
            @Nullable String confirmPassword) {
        Connect {
            email = Normalise.trim(email);
            password = Normalise.exact(password);
        }

        @Override
        public String toString() {
            return "connection to Supabase";
        }
    }

    SupabaseRoutes(
            Project project,
            SupabaseApi api,
            Links links,
            Accounts accounts,
            Passwords passwords,
            Confirmation confirmation,
            Sessions sessions,
            RateLimits limits,
            AuditLog audit) {
        this.project = project;
        this.api = api;
        this.links = links;

        this.accounts = accounts;
        this.passwords = passwords;
        this.confirmation = confirmation;
        this.sessions = sessions;
        this.limits = limits;
        this.audit = audit;
    }

    @PostMapping("/api/user/supabase")
    @RequireSession
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void connect(@Valid @RequestBody Connect request) {
        requireEnabled();
        passwords.requireEnabled();
        limits.check("auth");
        CurrentUser user = confirmation.require(request.confirmPassword());
        SupabaseUser proven = prove(request);
        sessions.whileLive(() -> {
            accounts.handOverPassword(user.id());
            if (!links.add(user.id(), proven)) {
                throw Refusal.of(HttpStatus.CONFLICT, "SUPABASE_CONNECTED_ALREADY");
            }
            audit.account("supabase.connected", user.username(), proven.email());
            sessions.restart();
        });
    }

    @PostMapping("/profile/supabase")
    @RequireSession
    View connectForm(Page page, Form<Connect> form) {
        return ProfilePage.submit(page, form, this::connect, "notice.supabaseConnected");
    }

    @GetMapping(CONFIRM_PAGE)
    @Public
    View confirmPage(Page page) {
        requireEnabled();
        return page.tell(page.text("supabase.confirm"), page.text("error.SUPABASE_EMAIL_UNCONFIRMED"));
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public @Nullable Content render(Page page) {
        if (!project.enabled() || !passwords.enabled()) {
            return null;
        }
        Form<Connect> form = page.form(Connect.class);
        return links.ofUser(Guards.requireUser().id())
                .map(link -> page.template("supabase/connected", Map.of("email", link.email(), "form", form)))
                .orElseGet(() -> page.template(
                        "supabase/connect",
                        Map.of("form", form, "confirm", confirmation.field(page, form, "confirm-supabase"))));
    }

    private SupabaseUser prove(Connect request) {
        try {
            Grant grant = api.signIn(request.email(), request.password());
            api.discard(grant);
            Members.requireNoFactor(grant.user());
            return grant.user();
        } catch (Denial denial) {
            throw denial.isWrongCredentials()
                    ? Refusal.invalid("password", "supabase.wrong")
                    : denial.refusal("password");
        }
    }

    private void requireEnabled() {
        if (!project.enabled()) {
            throw Refusal.notFound();
        }
    }
}

package dev.genkan.mail;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.audit.AuditLog;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.console.SettingsPage;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.identity.CurrentUser;
import dev.genkan.language.Message;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.route.StarterRoutes;
import dev.genkan.secret.Secrets;
import dev.genkan.storage.Database;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequirePermission("system:settings")
@Order(200)
final class MailSettingsRoutes implements Panel {
    private final Database database;
    private final SmtpSettings settings;
    private final Dispatch dispatch;
    private final Composer composer;
    private final Outbox outbox;
    private final Confirmation confirmation;
    private final AuditLog audit;

    /** A password that is empty or masked stands for the stored one. */
    record ServerChange(
            @NotBlank
            @Size(max = 253)
            @Pattern(
                    regexp = "[A-Za-z0-9._\\-]+|[0-9A-Fa-f]*:[0-9A-Fa-f]*:[0-9A-Fa-f:]*",
                    message = "{validation.mailHost}")
            String host,

            @NotNull @Min(1) @Max(65_535) Integer port,
            @NotNull Smtp.Security security,
            @Size(max = 254) @Pattern(regexp = "\\P{Cc}*") String username,
            @Size(max = 1024) String password,
            @NotBlank @Size(max = 254) String from,
            @Nullable String confirmPassword) {
        ServerChange {
            host = Normalise.trim(host);
            username = Normalise.trim(username);
            password = Normalise.exact(password);
            from = Normalise.trim(from);
        }

        @Override
        public String toString() {
            return "mail server";
        }
    }

    /** The form has only its button, but needs a place for errors. */
    record Trial() {}

    record MailSettings(
            Dispatch.Source source,
            @JsonUnwrapped @Nullable Smtp server,
            long waiting,
            @Nullable String failure) {}

    MailSettingsRoutes(
            Database database,
            SmtpSettings settings,
            Dispatch dispatch,
            Composer composer,
            Outbox outbox,
            Confirmation confirmation,
            AuditLog audit) {
        this.database = database;
        this.settings = settings;
        this.dispatch = dispatch;
        this.composer = composer;
        this.outbox = outbox;
        this.confirmation = confirmation;
        this.audit = audit;
    }

    @GetMapping("/api/admin/settings/mail")
    @ResponseBody
    MailSettings get() {
        Smtp masked = settings.find()
                .map(smtp -> smtp.password().isEmpty() ? smtp : smtp.withPassword(Secrets.mask(smtp.password())))
                .orElse(null);
        return new MailSettings(
                dispatch.source(), masked, outbox.waiting(), outbox.failure().orElse(null));
    }

    @PutMapping("/api/admin/settings/mail")
    @ResponseBody
    MailSettings save(@Valid @RequestBody ServerChange change) {
        requireSuperAdmin(change.confirmPassword());
        if (!Mails.canAddress(change.from())) {
            throw Refusal.invalid("from", "validation.email");
        }
        Smtp typed = new Smtp(
                change.host(), change.port(), change.security(), change.username(), change.password(), change.from());
        database.write(() -> {
            settings.save(typed.withPassword(password(typed)));
            audit.admin("settings.changed", "mail", typed.toString());
            outbox.retryNow();
        });
        return get();
    }

    @DeleteMapping("/api/admin/settings/mail")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove(@RequestBody(required = false) Confirmation.@Nullable Request request) {
        requireSuperAdmin(Confirmation.Request.passwordIn(request));
        database.write(() -> {
            settings.remove();
            audit.admin("mail.removed", "mail", "");
            outbox.retryNow();
        });
    }

    /** Past the outbox, so that the answer is the mail server's. */
    @PostMapping("/api/admin/settings/mail/test")
    @RateLimit("onlineCheck")
    @ResponseBody
    Map<String, String> test(Page page, CurrentUser user) {
        String to = user.email();
        if (dispatch.source() == Dispatch.Source.NONE) {
            throw Refusal.of(HttpStatus.CONFLICT, "MAIL_OFF");
        }
        if (to == null || !Mails.canAddress(to)) {
            throw Refusal.of(HttpStatus.CONFLICT, "NO_EMAIL");
        }
        Mail mail = Mail.of(
                Message.of("mail.test.subject"),
                Message.of("mail.test.body", page.site().url("/")));
        Optional<Undelivered> failure = dispatch.send(composer.compose(to, page.language(), mail));
        audit.admin("mail.tested", to, failure.map(Undelivered::reason).orElse(""));
        if (failure.isPresent()) {
            throw Refusal.of(
                    HttpStatus.FAILED_DEPENDENCY, "MAIL_NOT_SENT", failure.get().reason());
        }
        outbox.retryNow();
        return Map.of("sentTo", to);
    }

    @PostMapping("/admin/settings/mail")
    @RequireAdmin
    View saveForm(Page page, Form<ServerChange> form) {
        return SettingsPage.submit(page, form, this::save, "notice.mailSaved");
    }

    /** A second button of the same form, whose password field it shares. */
    @PostMapping("/admin/settings/mail/delete")
    @RequireAdmin
    View removeForm(Page page, Form<ServerChange> form) {
        return SettingsPage.submit(
                page, form, typed -> remove(new Confirmation.Request(typed.confirmPassword())), "notice.saved");
    }

    @PostMapping("/admin/settings/mail/test")
    @RequireAdmin
    @RateLimit("onlineCheck")
    View testForm(Page page, CurrentUser user, Form<Trial> form) {
        return SettingsPage.submit(page, form, unused -> test(page, user), "notice.mailTested");
    }

    @Override
    public Place place() {
        return Place.SETTINGS;
    }

    @Override
    public Content render(Page page) {
        MailSettings now = get();
        Smtp shown = requireNonNullElse(now.server(), new Smtp("", 587, Smtp.Security.STARTTLS, "", "", ""));
        Form<ServerChange> form = page.form(ServerChange.class)
                .prefill("host", shown.host())
                .prefill("port", shown.port())
                .prefill("security", shown.security())
                .prefill("username", shown.username())
                .prefill("from", shown.from());
        return page.template(
                "mail/settings",
                Map.of(
                        "form", form,
                        "trial", page.form(Trial.class),
                        "source", now.source().toString(),
                        "masked", shown.password(),
                        "waiting", now.waiting(),
                        "failure", requireNonNullElse(now.failure(), ""),
                        "confirm", confirmation.field(page, form, "confirm-mail")));
    }

    /** Whoever chooses the mail server can read everybody's reset links. */
    private void requireSuperAdmin(@Nullable String password) {
        if (!Guards.requireSession().roles().contains(CurrentUser.SUPER_ADMIN)) {
            throw Guards.forbidden();
        }
        confirmation.require(password);
    }

    private String password(Smtp typed) {
        if (typed.username().isEmpty()) {
            return "";
        }
        Optional<Smtp> stored = settings.find().filter(smtp -> !smtp.password().isEmpty());
        boolean keep = typed.password().isEmpty()
                || stored.filter(smtp -> typed.password().equals(Secrets.mask(smtp.password())))
                        .isPresent();
        if (!keep) {
            return typed.password();
        }
        Smtp kept = stored.orElseThrow(() -> Refusal.invalid("password", "validation.required"));
        if (!kept.isSameConnection(typed)) {
            throw Refusal.invalid("password", "mail.password.again");
        }
        return kept.password();
    }
}

package dev.genkan.totp;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.factor.FactorChanges;
import dev.genkan.factor.FactorPages;
import dev.genkan.factor.FactorPanel;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireSession
@Order(250)
final class TotpRoutes implements FactorPanel {
    private final Totps totps;
    private final TotpSetups setups;
    private final FactorChanges changes;
    private final FactorPages pages;
    private final Confirmation confirmation;

    record FirstCode(
            @NotBlank String token,
            @NotBlank @Size(max = 100) String code) {
        FirstCode {
            token = Normalise.trim(token);
            code = Normalise.trim(code);
        }

        @Override
        public String toString() {
            return "first code";
        }
    }

    TotpRoutes(Totps totps, TotpSetups setups, FactorChanges changes, FactorPages pages, Confirmation confirmation) {
        this.totps = totps;
        this.setups = setups;
        this.changes = changes;
        this.pages = pages;
        this.confirmation = confirmation;
    }

    @PostMapping("/api/user/totp/setup")
    @ResponseBody
    TotpSetups.TotpSetup begin(@RequestBody Confirmation.Request request) {
        return setups.begin(confirmation.require(request.confirmPassword()));
    }

    @PostMapping("/api/user/totp")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    FactorChanges.NewCodes finish(CurrentUser user, @Valid @RequestBody FirstCode request) {
        return setups.finish(user, request.token(), request.code());
    }

    @DeleteMapping("/api/user/totp")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove(@RequestBody(required = false) Confirmation.@Nullable Request request) {
        CurrentUser user = confirmation.require(Confirmation.Request.passwordIn(request));
        changes.remove(user, "totp.removed", "", () -> {
            if (!totps.isEnrolled(user.id())) {
                throw Refusal.notFound();
            }
            totps.removeAll(user.id());
        });
    }

    @GetMapping("/profile/totp/setup")
    View beginPage(Page page) {
        return pages.confirm(page, "totp.setUp");
    }

    @PostMapping("/profile/totp/setup")
    View beginForm(Page page, Form<Confirmation.Request> form) {
        return form.submit(request -> scan(page, begin(request)), () -> beginPage(page));
    }

    @PostMapping("/profile/totp")
    View finishForm(Page page, CurrentUser user, Form<FirstCode> form) {
        return form.submit(
                request -> pages.added(page, finish(user, request)),
                () -> scan(page, setups.resume(user, form.value("token"))));
    }

    @GetMapping("/profile/totp/delete")
    View removalPage(Page page) {
        return pages.confirm(page, "totp.remove");
    }

    @PostMapping("/profile/totp/delete")
    View removalForm(Page page, Form<Confirmation.Request> form) {
        return form.submit(this::remove, page.redirect("/profile", "notice.factorRemoved"), () -> removalPage(page));
    }

    @Override
    public Content render(Page page) {
        String userId = Guards.requireUser().id();
        return page.template(
                "totp/panel", Map.of("on", totps.isEnrolled(userId), "waits", changes.awaitsVerification(userId)));
    }

    private static View scan(Page page, TotpSetups.TotpSetup setup) {
        return FactorPages.card(
                page,
                "totp.scan",
                "totp/scan",
                Map.of(
                        "form", page.form(FirstCode.class),
                        "token", setup.token(),
                        "secret", setup.secret(),
                        "qrCode", setup.qrCode()));
    }
}

package dev.genkan.factor;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.RightsHold;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.List;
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

@StarterRoutes
@RequireSession
@Order(270)
final class FactorRoutes implements Panel {
    private final Enrolments enrolments;
    private final RecoveryCodes recoveryCodes;
    private final FactorChanges changes;
    private final FactorPages pages;
    private final Confirmation confirmation;

    record FactorSummary(List<String> methods, int recoveryCodesLeft, boolean required) {}

    FactorRoutes(
            Enrolments enrolments,
            RecoveryCodes recoveryCodes,
            FactorChanges changes,
            FactorPages pages,
            Confirmation confirmation) {
        this.enrolments = enrolments;
        this.recoveryCodes = recoveryCodes;
        this.changes = changes;
        this.pages = pages;
        this.confirmation = confirmation;
    }

    @GetMapping("/api/user/factors")
    @ResponseBody
    FactorSummary summary(CurrentUser user) {
        return new FactorSummary(
                enrolments.methods(user.id()), recoveryCodes.left(user.id()), changes.isRequiredOf(user));
    }

    @PostMapping("/api/user/recovery-codes")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    FactorChanges.NewCodes renew(@RequestBody Confirmation.Request request) {
        return changes.renewRecoveryCodes(confirmation.require(request.confirmPassword()));
    }

    @GetMapping(RightsHold.PAGE)
    View setUpPage(Page page, CurrentUser user) {
        return user.needsSecondFactor() ? pages.setUp(page) : page.redirect("/profile");
    }

    @GetMapping("/profile/recovery-codes")
    View renewalPage(Page page) {
        return pages.confirm(page, "recoveryCodes.renew");
    }

    @PostMapping("/profile/recovery-codes")
    View renewalForm(Page page, Form<Confirmation.Request> form) {
        return form.submit(request -> pages.added(page, renew(request)), () -> renewalPage(page));
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public @Nullable Content render(Page page) {
        String userId = Guards.requireUser().id();
        return enrolments.any(userId)
                ? page.template("factor/recoveryCodes", Map.of("left", recoveryCodes.left(userId)))
                : null;
    }
}

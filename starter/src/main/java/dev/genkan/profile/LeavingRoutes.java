package dev.genkan.profile;

import dev.genkan.account.Accounts;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.RequireSession;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.Sessions;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireSession
@Order(Ordered.LOWEST_PRECEDENCE)
final class LeavingRoutes implements Panel {

    private final Accounts accounts;
    private final Confirmation confirmation;
    private final Sessions sessions;

    record Leaving(@Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "leaving";
        }
    }

    LeavingRoutes(Accounts accounts, Confirmation confirmation, Sessions sessions) {
        this.accounts = accounts;
        this.confirmation = confirmation;
        this.sessions = sessions;
    }

    @DeleteMapping("/api/user")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void deleteAccount(@RequestBody(required = false) @Nullable Leaving request) {
        accounts.delete(confirmation
                .require(request == null ? null : request.confirmPassword())
                .id());
        sessions.forget();
    }

    @PostMapping("/profile/delete")
    View deleteForm(Page page, Form<Leaving> form) {
        return form.submit(
                this::deleteAccount, page.redirect("/login", "notice.accountDeleted"), () -> ProfilePage.show(page));
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        Form<Leaving> form = page.form(Leaving.class);
        return page.template(
                "profile/leaving", Map.of("form", form, "confirm", confirmation.field(page, form, "confirm-leaving")));
    }
}

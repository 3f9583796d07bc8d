package dev.genkan.token;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.account.Accounts;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.profile.ProfilePage;
import dev.genkan.route.CurrentRequest;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.Sessions;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@Order(700)
final class TokenRoutes implements Panel {

    private static final String JUST_MINTED = TokenRoutes.class.getName();

    private final ApiTokens tokens;
    private final Accounts accounts;
    private final Sessions sessions;
    private final Clock clock;

    record NewToken(
            @NotBlank @Size(max = 100) String name,
            @Min(1) @Max(3650) @Nullable Integer expiresInDays,
            ApiToken.Scope scope) {
        NewToken {
            name = Normalise.trim(name);
            scope = requireNonNullElse(scope, ApiToken.Scope.WRITE);
        }
    }

    TokenRoutes(ApiTokens tokens, Accounts accounts, Sessions sessions, Clock clock) {
        this.tokens = tokens;
        this.accounts = accounts;
        this.sessions = sessions;
        this.clock = clock;
    }

    @GetMapping("/api/user/tokens")
    @ResponseBody
    Listing<ApiToken> list(CurrentUser user, Paging paging) {
        return paging.cut(tokens.of(user.id()));
    }

    @PostMapping("/api/user/tokens")
    @RequireSession
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    ApiTokens.Minted create(CurrentUser user, @Valid @RequestBody NewToken request) {
        Duration life = request.expiresInDays() == null ? null : Duration.ofDays(request.expiresInDays());
        return sessions.whileLive(() -> tokens.create(accounts.get(user.id()), request.name(), request.scope(), life));
    }

    @DeleteMapping("/api/user/tokens/{id}")
    @RequireSession
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void revoke(CurrentUser user, @PathVariable String id) {
        tokens.revoke(accounts.get(user.id()), id);
    }

    /** No redirect: the token would have to be kept somewhere until the next request. */
    @PostMapping("/profile/tokens")
    @RequireSession
    View createForm(Page page, CurrentUser user, Form<NewToken> form, HttpServletRequest request) {
        return form.submit(
                typed -> {
                    request.setAttribute(JUST_MINTED, create(user, typed).token());
                    return ProfilePage.show(page);
                },
                () -> ProfilePage.show(page));
    }

    @PostMapping("/profile/tokens/{id}/delete")
    @RequireSession
    View revokeForm(Page page, CurrentUser user, @PathVariable String id) {
        revoke(user, id);
        return page.redirect("/profile", "notice.tokenRevoked");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        return page.template(
                "token/tokens",
                Map.of(
                        "tokens", tokens.of(Guards.requireUser().id()),
                        "form",
                                page.form(NewToken.class)
                                        .prefill("expiresInDays", 90)
                                        .prefill("scope", ApiToken.Scope.WRITE),
                        "minted", requireNonNullElse(CurrentRequest.get().getAttribute(JUST_MINTED), ""),
                        "now", clock.instant()));
    }
}

package dev.genkan.profile;

import dev.genkan.account.Accounts;
import dev.genkan.guard.Public;
import dev.genkan.language.Language;
import dev.genkan.localized.LanguageChoice;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

@StarterRoutes
final class LanguageRoutes {

    private final LanguageChoice choice;
    private final Accounts accounts;

    LanguageRoutes(LanguageChoice choice, Accounts accounts) {
        this.choice = choice;
        this.accounts = accounts;
    }

    /** The switcher. For a signed-in user it sets the language of their mail too. */
    @PostMapping("/language")
    @Public
    View choose(
            Page page,
            @RequestParam(name = "language") String code,
            @RequestParam(defaultValue = "/") String callbackUrl,
            HttpServletRequest request,
            HttpServletResponse response) {
        Language language = Language.byCode(code).orElseThrow(() -> Refusal.invalid("language", "validation.type"));
        choice.remember(language, request, response);
        language.applyTo(request);
        page.user().ifPresent(user -> accounts.setLanguage(user.id(), language));
        return page.redirect(callbackUrl);
    }
}

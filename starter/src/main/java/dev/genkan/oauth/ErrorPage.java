package dev.genkan.oauth;

import dev.genkan.guard.Public;
import dev.genkan.language.Message;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.route.StarterRoutes;
import dev.genkan.site.LocalPaths;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** {@code /auth/error}. Its address only chooses among the site's own texts. */
@StarterRoutes
final class ErrorPage {
    private final Providers providers;

    ErrorPage(Providers providers) {
        this.providers = providers;
    }

    @GetMapping("/auth/error")
    @Public
    View show(
            Page page,
            @RequestParam(defaultValue = "") String error,
            @RequestParam(defaultValue = "") String provider) {
        Message name = providers
                .find(provider)
                .map(known -> Message.literal(known.name()))
                .orElse(Message.of("oauth.anyProvider"));
        Failure failure = Failure.named(error);
        boolean signedIn = page.user().isPresent();
        String title = page.text(signedIn ? "failure.title" : "oauth.failure");
        String onward = failure == Failure.EMAIL_IN_USE ? IdentityRoutes.SECTION : page.callbackUrl();
        Map<String, Object> parameters = Map.of(
                "title",
                title,
                "text",
                page.text(failure.explain(name)),
                "path",
                signedIn ? IdentityRoutes.SECTION : LocalPaths.withParameter("/login", "callbackUrl", onward),
                "label",
                page.text(signedIn ? "oauth.toProfile" : "oauth.toSignIn"));
        return page.show(title, page.template("oauth/error", parameters)).layout(Screen.Layout.CARD);
    }
}

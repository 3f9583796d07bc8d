package dev.genkan.hub.collection;

import dev.genkan.guard.Guards;
import dev.genkan.identity.CurrentUser;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.site.Cookies;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

/** Lets a super-admin choose between the site's collection and their own. Everybody else has only their own. */
@Controller
@Localized
class OwnerChoice {
    private static final String COOKIE = "genkan-collection";

    private final Cookies cookies;

    OwnerChoice(Cookies cookies) {
        this.cookies = cookies;
    }

    @PostMapping("/collection")
    View choose(Page page, @RequestParam String collection, HttpServletRequest request, HttpServletResponse response) {
        Cookies.send(
                response, cookies.create(request, COOKIE, checked(collection)).maxAge(Duration.ofDays(365)));
        return page.redirect("/");
    }

    /** A page names its collection in each request, so that a switch in one tab cannot redirect edits in another. */
    static Owner of(HttpServletRequest request) {
        CurrentUser user = Guards.requireUser();
        String named = Optional.ofNullable(request.getHeader("X-Collection"))
                .or(() -> Optional.ofNullable(request.getParameter("collection")))
                .map(OwnerChoice::checked)
                .orElse(null);
        if ("site".equals(named) && !user.isSuperAdmin()) {
            throw Guards.forbidden();
        }
        boolean personal = "personal".equals(named == null ? Cookies.read(request, COOKIE) : named);
        return new Owner(personal ? user.id() : user.ownerId(), user.username());
    }

    private static String checked(String choice) {
        if (!choice.equals("site") && !choice.equals("personal")) {
            throw Refusal.invalid("collection", "validation.oneOf", Map.of("value", "site, personal"));
        }
        return choice;
    }
}

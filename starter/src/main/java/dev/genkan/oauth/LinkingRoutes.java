package dev.genkan.oauth;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

/** Linking adds a way in, so a session that is no longer fresh is asked for the password first. */
@StarterRoutes
@RequireSession
final class LinkingRoutes {
    private static final String PAGE = "/profile/identities/{provider}";

    private final Providers providers;
    private final Handshake handshake;
    private final Confirmation confirmation;

    LinkingRoutes(Providers providers, Handshake handshake, Confirmation confirmation) {
        this.providers = providers;
        this.handshake = handshake;
        this.confirmation = confirmation;
    }

    static String pageOf(ConfiguredProvider provider) {
        return PAGE.replace("{provider}", provider.id());
    }

    @GetMapping(PAGE)
    View confirmationPage(Page page, @PathVariable String provider) {
        String name = enabled(provider).name();
        Form<?> form = page.form(Confirmation.Request.class);
        Map<String, Object> parameters =
                Map.of("name", name, "form", form, "confirm", confirmation.field(page, form, Confirmation.FIELD));
        return page.show(page.text("oauth.link", name), page.template("oauth/link", parameters))
                .layout(Screen.Layout.CARD);
    }

    @PostMapping(PAGE)
    View confirmationForm(Page page, @PathVariable String provider, Form<Confirmation.Request> form) {
        ConfiguredProvider chosen = enabled(provider);
        return form.submit(
                request -> {
                    confirmation.require(request.confirmPassword());
                    String session = GenkanAuthentication.current()
                            .orElseThrow()
                            .credential()
                            .id();
                    return seeOther(handshake.begin(chosen, new Attempt.Purpose(session, "", "")));
                },
                () -> confirmationPage(page, provider));
    }

    private ConfiguredProvider enabled(String id) {
        return providers.find(id).filter(ConfiguredProvider::enabled).orElseThrow(Refusal::notFound);
    }

    private static View seeOther(String url) {
        return (model, request, response) -> {
            response.setStatus(HttpStatus.SEE_OTHER.value());
            response.setHeader(HttpHeaders.LOCATION, url);
        };
    }
}

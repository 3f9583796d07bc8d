package dev.genkan.oauth;

import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.profile.ProfilePage;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@Order(220)
final class IdentityRoutes implements Panel {
    static final String SECTION = "/profile#providers";

    private final Identities identities;
    private final Providers providers;

    /** The form has no fields, but needs a place for errors. */
    record Unbinding() {}

    IdentityRoutes(Identities identities, Providers providers) {
        this.identities = identities;
        this.providers = providers;
    }

    @GetMapping("/api/user/identities")
    @ResponseBody
    Listing<Identity> list(CurrentUser user, Paging paging) {
        return paging.cut(identities.of(user.id()));
    }

    @DeleteMapping("/api/user/identities/{provider}")
    @RequireSession
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void unbind(CurrentUser user, @PathVariable String provider) {
        identities.unbind(user.id(), provider);
    }

    @PostMapping("/profile/identities/{provider}/delete")
    @RequireSession
    View unbindForm(Page page, CurrentUser user, @PathVariable String provider, Form<Unbinding> form) {
        return ProfilePage.submit(page, form, unused -> unbind(user, provider), "notice.providerUnlinked");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public @Nullable Content render(Page page) {
        List<Identity> bound = identities.of(Guards.requireUser().id());
        Map<String, String> offered = new LinkedHashMap<>();
        providers.enabled().forEach(provider -> offered.put(provider.id(), provider.name()));
        bound.stream().filter(Identity::usable).map(Identity::provider).forEach(offered::remove);
        if (bound.isEmpty() && offered.isEmpty()) {
            return null;
        }
        return page.template(
                "oauth/identities", Map.of("bound", bound, "offered", offered, "form", page.form(Unbinding.class)));
    }
}

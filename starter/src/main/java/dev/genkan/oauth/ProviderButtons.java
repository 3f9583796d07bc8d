package dev.genkan.oauth;

import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.route.CurrentRequest;
import dev.genkan.signin.SignIns;
import dev.genkan.site.LocalPaths;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A button for each provider that is on. */
record ProviderButtons(Place place, Providers providers) implements Panel {
    @Override
    public @Nullable Content render(Page page) {

        String query = LocalPaths.withParameter(
                LocalPaths.withParameter("?intent=signIn", "callbackUrl", SignIns.destination(page)),
                "invitation",
                Normalise.trim(CurrentRequest.get().getParameter("invitation")));
        Map<String, String> names = new LinkedHashMap<>();
        providers.enabled().forEach(each -> names.put(page.url("/api/auth/oauth/" + each.id() + query), each.name()));
        return names.isEmpty() ? null : page.template("oauth/buttons", Map.of("namesByUrl", names));
    }
}

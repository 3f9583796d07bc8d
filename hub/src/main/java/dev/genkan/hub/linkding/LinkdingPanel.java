package dev.genkan.hub.linkding;

import dev.genkan.hub.collection.Owner;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import gg.jte.Content;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Tells the user, below their API tokens, what to enter in a client. */
@Component
@Order(710)
class LinkdingPanel implements Panel {

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        boolean inSiteCollection =
                page.user().map(Linkding::owner).filter(Owner::isSite).isPresent();
        return page.template(
                "linkding/panel",
                Map.of("baseUrl", page.site().url(Linkding.BASE), "inSiteCollection", inSiteCollection));
    }
}

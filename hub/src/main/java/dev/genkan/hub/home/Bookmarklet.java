package dev.genkan.hub.home;

import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import gg.jte.Content;
import java.util.Map;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The profile page's link to drag to the browser's bar. */
@Component
@Order(650)
class Bookmarklet implements Panel {
    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        return page.template("home/bookmarklet", Map.of());
    }
}

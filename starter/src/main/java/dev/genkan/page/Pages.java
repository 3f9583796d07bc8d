package dev.genkan.page;

import dev.genkan.language.Texts;
import dev.genkan.site.Cookies;
import dev.genkan.site.Site;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Supplier;

/** Makes a {@link Page} outside a controller, as in a filter. */
public final class Pages {
    final Templates templates;
    final Texts texts;
    final Site site;
    final Cookies cookies;
    final Supplier<List<MenuItem>> menuItems;

    Pages(Templates templates, Texts texts, Site site, Cookies cookies, Supplier<List<MenuItem>> menuItems) {
        this.templates = templates;
        this.texts = texts;
        this.site = site;
        this.cookies = cookies;
        this.menuItems = menuItems;
    }

    /** The page for this request. */
    public Page of(HttpServletRequest request) {
        return new Page(this, request);
    }
}

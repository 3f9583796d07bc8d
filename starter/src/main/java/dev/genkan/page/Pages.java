package dev.genkan.page;

import dev.genkan.Internal;
import dev.genkan.language.Texts;
import dev.genkan.localized.LocalizedPages;
import dev.genkan.site.Cookies;
import dev.genkan.site.Site;
import dev.genkan.validation.Forms;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;

/** Makes a {@link Page} outside a controller, as in a filter. */
@Internal
public final class Pages {
    final Templates templates;
    final Texts texts;
    final Site site;
    final Cookies cookies;
    final Forms forms;
    final LocalizedPages localized;
    final Supplier<List<MenuItem>> menuItems;
    final Supplier<List<Panel>> panels;

    Pages(
            Templates templates,
            Texts texts,
            Site site,
            Cookies cookies,
            Forms forms,
            LocalizedPages localized,
            BeanFactory beans) {
        this.templates = templates;
        this.texts = texts;
        this.site = site;
        this.cookies = cookies;
        this.forms = forms;
        this.localized = localized;
        this.menuItems = SingletonSupplier.of(
                () -> beans.getBeanProvider(MenuItem.class).orderedStream().toList());
        this.panels = SingletonSupplier.of(
                () -> beans.getBeanProvider(Panel.class).orderedStream().toList());
    }

    /** The page for this request. */
    public Page of(HttpServletRequest request) {
        return new Page(this, request);
    }

    /** The HTML of a template that belongs to no request, and so gets no {@code page}. */
    @Internal
    public String render(String template, Map<String, Object> parameters) {
        return Screen.html(output -> templates.render(template, parameters, output));
    }
}

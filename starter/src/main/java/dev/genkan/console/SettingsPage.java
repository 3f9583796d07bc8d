package dev.genkan.console;

import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.page.Screen;
import dev.genkan.validation.Form;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.web.servlet.View;

/** {@code /admin/settings}, which is made of {@link Panel}s. */
public final class SettingsPage {

    private SettingsPage() {}

    /** The page, for a panel's route to show again when its form was refused. */
    public static Screen show(Page page) {
        String title = page.text("console.settings");
        return page.show(
                        title,
                        page.template(
                                "parts/titled", Map.of("title", title, "content", page.panels(Panel.Place.SETTINGS))))
                .layout(Screen.Layout.CONSOLE);
    }

    /** Submits a panel's form: back to the page with this notice, or with the form's errors. */
    public static <T> View submit(Page page, Form<T> form, Consumer<T> action, String noticeKey) {
        return form.submit(action, page.redirect("/admin/settings", noticeKey), () -> show(page));
    }
}

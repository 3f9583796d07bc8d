package dev.genkan.profile;

import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.web.servlet.View;

/** {@code /profile}, which is made of {@link Panel}s. */
public final class ProfilePage {

    private ProfilePage() {}

    /** The page, for a panel's route to show again when its form was refused. */
    public static View show(Page page) {
        Content panels = page.panels(Panel.Place.PROFILE);
        return page.show(
                page.text("profile"),
                page.template("parts/titled", Map.of("title", page.text("profile"), "content", panels)));
    }

    /** Submits a panel's form: back to the page with this notice, or with the form's errors. */
    public static <T> View submit(Page page, Form<T> form, Consumer<T> action, String noticeKey) {
        return form.submit(action, page.redirect("/profile", noticeKey), () -> show(page));
    }
}

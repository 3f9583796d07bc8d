package dev.genkan.hub.home;

import dev.genkan.hub.appearance.Appearance;
import dev.genkan.hub.appearance.Appearances;
import dev.genkan.hub.collection.Owner;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.validation.Form;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.View;

@Controller
@Localized
class AppearanceDialogs {
    private final Appearances appearances;

    AppearanceDialogs(Appearances appearances) {
        this.appearances = appearances;
    }

    @GetMapping("/appearance/{theme}")
    View edit(Page page, Owner owner, @PathVariable String theme, Form<Appearance.Values> form) {
        Appearance look = appearances.get(owner, theme);
        form.prefill("font", look.font())
                .prefill("fontSize", look.fontSize())
                .prefill("overlay", look.overlay())
                .prefill("frosted", look.frosted())
                .prefill("phoneFrosted", look.phoneFrosted());
        return page.fragment(page.template("editor/appearance", Map.of("form", form, "theme", theme, "look", look)));
    }

    @PostMapping("/appearance/{theme}")
    View update(Page page, Owner owner, @PathVariable String theme, Form<Appearance.Values> form) {
        return form.submit(
                values -> Outcome.of(page, appearances.update(owner, theme, values)),
                () -> edit(page, owner, theme, form));
    }
}

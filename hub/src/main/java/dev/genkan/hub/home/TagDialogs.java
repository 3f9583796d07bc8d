package dev.genkan.hub.home;

import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.Tags;
import dev.genkan.localized.Localized;
import dev.genkan.page.Page;
import dev.genkan.validation.Form;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.View;

@Controller
@Localized
class TagDialogs {
    private static final int SUGGESTIONS = 12;

    private final Tags tags;

    TagDialogs(Tags tags) {
        this.tags = tags;
    }

    @GetMapping("/tags/new")
    View newTag(Page page, Form<Tags.TagName> form) {
        return dialog(page, Map.of("form", form));
    }

    @PostMapping("/tags")
    View create(Page page, Owner owner, Form<Tags.TagName> form) {
        return form.submit(
                typed -> Outcome.of(page, tags.create(owner, typed.name())), () -> dialog(page, Map.of("form", form)));
    }

    @GetMapping("/tags/{id}")
    View edit(Page page, Owner owner, @PathVariable long id, Form<Tags.TagName> form) {
        Tag tag = tags.get(owner, id);
        return dialog(page, Map.of("form", form.prefill("name", tag.name()), "tag", tag));
    }

    @PostMapping("/tags/{id}")
    View rename(Page page, Owner owner, @PathVariable long id, Form<Tags.TagName> form) {
        return form.submit(
                typed -> Outcome.of(page, tags.rename(owner, id, typed.name())),
                () -> dialog(page, Map.of("form", form, "tag", tags.get(owner, id))));
    }

    @PostMapping("/tags/{id}/delete")
    View delete(
            Page page, Owner owner, @PathVariable long id, @RequestParam(defaultValue = "false") boolean withCards) {
        return Outcome.of(page, tags.delete(owner, id, withCards));
    }

    @GetMapping("/tags/suggestions")
    View suggestions(Page page, Owner owner, @RequestParam(name = "tags", defaultValue = "") String typed) {
        return page.fragment(
                page.template("home/suggestions", Map.of("tags", tags.suggest(owner, typed, SUGGESTIONS))));
    }

    private static View dialog(Page page, Map<String, Object> parameters) {
        return page.fragment(page.template("home/tagDialog", parameters));
    }
}

package dev.genkan.hub.home;

import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.TagValues;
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
    View newTag(Page page, Owner owner, Form<TagValues> form) {
        return dialog(page, Map.of("form", form, "owner", owner));
    }

    @PostMapping("/tags")
    View create(Page page, Owner owner, Form<TagValues> form) {
        return form.submit(values -> Outcome.of(page, tags.create(owner, values)), () -> newTag(page, owner, form));
    }

    @GetMapping("/tags/{id}")
    View edit(Page page, Owner owner, @PathVariable long id, Form<TagValues> form) {
        Tag tag = tags.get(owner, id);
        form.prefill("name", tag.name())
                .prefill("description", tag.description())
                .prefill("published", tag.published());
        return dialog(page, Map.of("form", form, "owner", owner, "tag", tag));
    }

    @PostMapping("/tags/{id}")
    View update(Page page, Owner owner, @PathVariable long id, Form<TagValues> form) {
        return form.submit(
                values -> Outcome.of(page, tags.update(owner, id, values)), () -> edit(page, owner, id, form));
    }

    @PostMapping("/tags/{id}/move")
    View move(Page page, Owner owner, @PathVariable long id, Form<Move> form) {
        return Outcome.of(page, tags.move(owner, id, form.valid()));
    }

    @PostMapping("/tags/{id}/delete")
    View delete(
            Page page, Owner owner, @PathVariable long id, @RequestParam(defaultValue = "false") boolean withCards) {
        return Outcome.of(page, tags.delete(owner, id, withCards));
    }

    @GetMapping("/tags/suggestions")
    View suggestions(Page page, Owner owner, @RequestParam(name = "tags", defaultValue = "") String typed) {
        return page.fragment(
                page.template("editor/tagOptions", Map.of("tags", tags.suggest(owner, typed, SUGGESTIONS))));
    }

    private static View dialog(Page page, Map<String, Object> parameters) {
        return page.fragment(page.template("editor/tag", parameters));
    }
}

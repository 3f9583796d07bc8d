package dev.genkan.hub.directory.item;

import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.hub.directory.taxonomy.Terms;
import dev.genkan.page.Page;
import dev.genkan.plan.PlanGuard;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.View;

/** The form in which members and staff write an item. */
@Component
public class ItemEditor {
    private final Terms terms;

    ItemEditor(Terms terms) {
        this.terms = terms;
    }

    /** The fields, filled with the content unless they were just posted. They tell the limits of the plan, if one applies. */
    public Content fields(Page page, ItemContent content, @Nullable PlanGuard guard) {
        Form<ItemForm> form = page.form(ItemForm.class);
        Form<ItemLocation> place = page.form(ItemLocation.class);
        if (form.refusal() == null && place.refusal() == null) {
            prefill(form, place, content);
        }
        List<String> categories = Stream.concat(
                        form.values("category").stream(),
                        terms.categories().stream().map(Term::name))
                .toList();
        Map<String, @Nullable Object> parameters =
                new HashMap<>(Map.of("form", form, "place", place, "categories", Term.tidyAll(categories)));
        parameters.put("guard", guard);
        return page.template("directory/fields", parameters);
    }

    /** Like {@link Form#submit}, for the editor's two forms together. */
    public static View submit(
            Form<ItemForm> form, Form<ItemLocation> place, Function<ItemContent, View> action, Supplier<View> again) {
        return place.submit(location -> form.submit(typed -> action.apply(typed.content(location)), again), again);
    }

    private static void prefill(Form<ItemForm> form, Form<ItemLocation> place, ItemContent content) {
        form.prefill("name", content.name())
                .prefill("url", content.url())
                .prefill("description", content.description())
                .prefill("category", content.category())
                .prefill("tags", String.join(", ", content.tags()))
                .prefill("license", content.license())
                .prefill("sourceUrl", content.sourceUrl())
                .prefill("icon", content.icon())
                .prefill("images", content.images())
                .prefill("video", content.video());
        ItemLocation location = content.location();
        if (location != null) {
            place.prefill("address", location.address())
                    .prefill("city", location.city())
                    .prefill("state", location.state())
                    .prefill("country", location.country())
                    .prefill("postalCode", location.postalCode())
                    .prefill("latitude", location.latitude())
                    .prefill("longitude", location.longitude())
                    .prefill("serviceArea", location.serviceArea())
                    .prefill("remote", location.remote());
        }
    }
}

package dev.genkan.factor;

import dev.genkan.Internal;
import dev.genkan.account.Account;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.web.servlet.View;

/** The pages that the kinds of factor share. */
@Internal
public final class FactorPages {
    private final SecondSteps steps;
    private final Confirmation confirmation;
    private final ObjectProvider<FactorPanel> panels;

    FactorPages(SecondSteps steps, Confirmation confirmation, ObjectProvider<FactorPanel> panels) {
        this.steps = steps;
        this.confirmation = confirmation;
        this.panels = panels;
    }

    /** Asks for the password before a change. Its texts are the key, and the key with .lead and .submit. */
    public View confirm(Page page, String key, Object... arguments) {
        Form<?> form = page.form(Confirmation.Request.class);
        return card(
                page,
                key,
                "factor/confirm",
                Map.of(
                        "key",
                        key,
                        "lead",
                        page.text(key + ".lead", arguments),
                        "form",
                        form,
                        "confirm",
                        confirmation.field(page, form, Confirmation.FIELD)));
    }

    /** Shows new recovery codes without a redirect, as they are kept nowhere. With none, returns to the profile. */
    public View added(Page page, FactorChanges.NewCodes codes) {
        return codes.recoveryCodes().isEmpty()
                ? page.redirect("/profile", "notice.factorAdded")
                : card(page, "recoveryCodes.save", "factor/newCodes", Map.of("codes", codes.recoveryCodes()));
    }

    public View secondStep(Page page) {
        Account account = steps.waiting();
        List<String> methods = steps.methods(account.id());
        return card(
                page,
                "secondStep",
                "factor/secondStep",
                Map.of(
                        "username", account.username(),
                        "methods", methods,
                        "form", page.form(SecondStepRoutes.SecondStepCode.class),
                        "prompts", gather(panel -> panel.prompt(page, methods))));
    }

    public static View card(Page page, String titleKey, String template, Map<String, ?> parameters) {
        return page.show(page.text(titleKey), page.template(template, parameters))
                .layout(Screen.Layout.CARD)
                .stylesheet("factors.css");
    }

    View setUp(Page page) {
        return page.show(
                page.text("factor.setUp"),
                page.template("factor/setUp", Map.of("panels", gather(panel -> panel.render(page)))));
    }

    private List<Content> gather(Function<FactorPanel, @Nullable Content> part) {
        return panels.orderedStream()
                .flatMap(panel -> Stream.ofNullable(part.apply(panel)))
                .toList();
    }
}

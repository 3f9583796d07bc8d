package dev.genkan.oauth;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Field;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.page.Screen;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import gg.jte.Content;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequirePermission("system:settings")
@Order(300)
final class ProviderSettingsRoutes implements Panel {
    private final Providers providers;
    private final ProviderChanges changes;
    private final Confirmation confirmation;

    /** The fields that every provider's form has. */
    record Switch(@Nullable Boolean enabled, @Nullable String confirmPassword) {
        @Override
        public String toString() {
            return "provider settings";
        }
    }

    ProviderSettingsRoutes(Providers providers, ProviderChanges changes, Confirmation confirmation) {
        this.providers = providers;
        this.changes = changes;
        this.confirmation = confirmation;
    }

    @GetMapping("/api/admin/settings/providers")
    @ResponseBody
    Listing<ProviderSummary> list(Paging paging) {
        return paging.cut(providers.all()).map(this::summary);
    }

    @GetMapping("/api/admin/settings/providers/{id}")
    @ResponseBody
    ProviderSummary get(@PathVariable String id) {
        return summary(find(id));
    }

    @PatchMapping("/api/admin/settings/providers/{id}")
    @ResponseBody
    ProviderSummary update(@PathVariable String id, @RequestBody ProviderChanges.Change change) {
        changes.apply(find(id), change);
        return get(id);
    }

    @DeleteMapping("/api/admin/settings/providers/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove(@PathVariable String id, @RequestBody(required = false) Confirmation.@Nullable Request request) {
        changes.remove(find(id), Confirmation.Request.passwordIn(request));
    }

    @GetMapping("/admin/settings/providers/{id}")
    @RequireAdmin
    View providerPage(Page page, @PathVariable String id) {
        return show(page, id, page.form(Switch.class));
    }

    @PostMapping("/admin/settings/providers/{id}")
    @RequireAdmin
    View updateForm(Page page, @PathVariable String id, Form<Switch> form) {
        Map<String, @Nullable String> typed = new HashMap<>();
        find(id).provider().settings().forEach(setting -> typed.put(setting.name(), form.value(setting.name())));
        return submit(
                page,
                id,
                form,
                request -> update(id, new ProviderChanges.Change(request.enabled(), typed, request.confirmPassword())));
    }

    @PostMapping("/admin/settings/providers/{id}/delete")
    @RequireAdmin
    View removeForm(Page page, @PathVariable String id, Form<Switch> form) {
        return submit(page, id, form, request -> changes.remove(find(id), request.confirmPassword()));
    }

    @Override
    public Place place() {
        return Place.SETTINGS;
    }

    @Override
    public Content render(Page page) {
        List<ProviderSummary> all = providers.all().stream().map(this::summary).toList();
        return page.template("oauth/providers", Map.of("providers", all, "switchedOn", providers.switchedOn()));
    }

    private View submit(Page page, String id, Form<Switch> form, Consumer<Switch> action) {
        return form.submit(action, page.redirect("/admin/settings", "notice.saved"), () -> show(page, id, form));
    }

    private View show(Page page, String id, Form<Switch> form) {
        ConfiguredProvider provider = find(id);
        form.prefill("enabled", provider.enabled() || provider.source() == ConfiguredProvider.Source.NONE);
        ProviderSummary summary = summary(provider);
        List<Field> fields = provider.provider().settings().stream()
                .map(setting -> field(page, form, summary, setting))
                .toList();
        Map<String, Object> parameters = Map.of(
                "provider",
                summary,
                "form",
                form,
                "fields",
                fields,
                "confirm",
                confirmation.field(page, form, "confirm"));
        return page.show(provider.name(), page.template("oauth/provider", parameters))
                .layout(Screen.Layout.CONSOLE);
    }

    private static Field field(Page page, Form<Switch> form, ProviderSummary provider, ProviderSetting setting) {
        String own = "oauth.field." + provider.id() + "." + setting.name();
        String label = page.hasText(own) ? own : "oauth.field." + setting.name();
        String shown = provider.settings().getOrDefault(setting.name(), "");
        Field field = page.field(form, setting.name()).label(page.hasText(label) ? label : setting.name());
        if (page.hasText(label + ".hint")) {
            field.hint(label + ".hint");
        }
        if (!setting.secret()) {
            form.prefill(setting.name(), shown);
            return field.autocomplete("off");
        }
        /* Browsers ignore "off" on a password field, and would fill in the administrator's own. */
        field.type("password").autocomplete("new-password");
        return shown.isEmpty() ? field : field.hint("oauth.secretKept", shown);
    }

    private ConfiguredProvider find(String id) {
        return providers.find(id).orElseThrow(Refusal::notFound);
    }

    private ProviderSummary summary(ConfiguredProvider provider) {
        return ProviderSummary.of(provider, providers.redirectUri(provider));
    }
}

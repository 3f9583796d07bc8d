package dev.genkan.passkey;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.genkan.account.WaysIn;
import dev.genkan.body.BodyLimit;
import dev.genkan.confirmation.Confirmation;
import dev.genkan.factor.FactorChanges;
import dev.genkan.factor.FactorPages;
import dev.genkan.factor.FactorPanel;
import dev.genkan.guard.Guards;
import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireSession
@BodyLimit("64KB")
@Order(260)
final class PasskeyRoutes implements FactorPanel {
    private final Passkeys passkeys;
    private final Ceremonies ceremonies;
    private final Origins origins;
    private final FactorChanges changes;
    private final FactorPages pages;
    private final Confirmation confirmation;
    private final WaysIn waysIn;
    private final Clock clock;

    record NewPasskey(
            @NotBlank @Size(max = 100) String name, @NotNull Object credential) {
        NewPasskey {
            name = Normalise.trim(name);
        }

        @Override
        public String toString() {
            return "new passkey";
        }
    }

    record AddedPasskey(
            @JsonUnwrapped Passkey passkey, @JsonUnwrapped FactorChanges.NewCodes codes) {}

    PasskeyRoutes(
            Passkeys passkeys,
            Ceremonies ceremonies,
            Origins origins,
            FactorChanges changes,
            FactorPages pages,
            Confirmation confirmation,
            WaysIn waysIn,
            Clock clock) {
        this.passkeys = passkeys;
        this.ceremonies = ceremonies;
        this.origins = origins;
        this.changes = changes;
        this.pages = pages;
        this.confirmation = confirmation;

        this.waysIn = waysIn;
        this.clock = clock;
    }

    @GetMapping("/api/user/passkeys")
    @ResponseBody
    Listing<Passkey> list(CurrentUser user, Paging paging) {
        return paging.cut(passkeys.of(user.id()));
    }

    /** The password is asked here, before the device makes a key that the server would then refuse. */
    @PostMapping("/api/user/passkeys/options")
    @ResponseBody
    Map<String, Object> options(@RequestBody Confirmation.Request request) {
        CurrentUser user = confirmation.require(request.confirmPassword());
        changes.requireMayAdd(user);
        return ceremonies.askToCreate(user);
    }

    @PostMapping("/api/user/passkeys")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    AddedPasskey add(CurrentUser user, @Valid @RequestBody NewPasskey request) {
        var credential = ceremonies.created(user, request.credential(), request.name());
        var passkey =
                new Passkey(UUID.randomUUID().toString(), request.name(), Instant.ofEpochMilli(clock.millis()), null);
        return new AddedPasskey(
                passkey,
                changes.add(user, "passkey.added", passkey.name(), () -> passkeys.insert(passkey, credential)));
    }

    @DeleteMapping("/api/user/passkeys/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void remove(@PathVariable String id, @RequestBody(required = false) Confirmation.@Nullable Request request) {
        CurrentUser user = confirmation.require(Confirmation.Request.passwordIn(request));
        String name = passkeys.get(user.id(), id).name();
        changes.remove(
                user,
                "passkey.removed",
                name,
                () -> waysIn.keepingOne(user.id(), () -> {
                    if (!passkeys.delete(user.id(), id)) {
                        throw Refusal.notFound();
                    }
                }));
    }

    @GetMapping("/profile/passkeys")
    View addPage(Page page) {
        return FactorPages.card(
                page,
                "passkey.add",
                "passkey/add",
                Map.of(
                        "origin", origins.require().toString(),
                        "form", page.form(NewPasskey.class),
                        "confirm",
                                confirmation.field(page, page.form(Confirmation.Request.class), Confirmation.FIELD)));
    }

    @PostMapping("/profile/passkeys")
    View addForm(Page page, CurrentUser user, Form<NewPasskey> form) {
        return form.submit(request -> pages.added(page, add(user, request).codes()), () -> addPage(page));
    }

    @GetMapping("/profile/passkeys/{id}/delete")
    View removalPage(Page page, CurrentUser user, @PathVariable String id) {
        return pages.confirm(page, "passkey.remove", passkeys.get(user.id(), id).name());
    }

    @PostMapping("/profile/passkeys/{id}/delete")
    View removalForm(Page page, CurrentUser user, @PathVariable String id, Form<Confirmation.Request> form) {
        return form.submit(
                request -> remove(id, request),
                page.redirect("/profile", "notice.factorRemoved"),
                () -> removalPage(page, user, id));
    }

    @Override
    public Content render(Page page) {
        String userId = Guards.requireUser().id();
        return page.template(
                "passkey/panel",
                Map.of(
                        "passkeys",
                        passkeys.of(userId),
                        "origin",
                        origin(),
                        "waits",
                        changes.awaitsVerification(userId)));
    }

    @Override
    public @Nullable Content prompt(Page page, List<String> methods) {
        if (!methods.contains(Passkeys.METHOD)) {
            return null;
        }
        return page.template(
                "passkey/prompt",
                Map.of("origin", origin(), "form", page.form(PasskeySignInRoutes.PasskeyProof.class)));
    }

    private String origin() {
        return origins.find().map(Object::toString).orElse("");
    }
}

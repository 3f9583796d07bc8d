package dev.genkan.profile;

import dev.genkan.account.Accounts;
import dev.genkan.account.Username;
import dev.genkan.guard.Guards;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.CurrentUsers;
import dev.genkan.storage.Database;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.Sent;
import gg.jte.Content;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

@StarterRoutes
@Order(100)
final class NameRoutes implements Panel {

    private final Database database;
    private final Accounts accounts;
    private final CurrentUsers users;

    record Names(Sent<@Username String> username, Sent<@Size(max = 100) String> displayName) {
        Names {
            username = username.map(Normalise::trim);
            displayName = displayName.map(Normalise::trim);
        }
    }

    record User(
            String id,
            String username,
            String displayName,
            @Nullable String email) {}

    NameRoutes(Database database, Accounts accounts, CurrentUsers users) {
        this.database = database;
        this.accounts = accounts;
        this.users = users;
    }

    @GetMapping("/api/user")
    @ResponseBody
    User get(CurrentUser user) {
        CurrentUser.Person person = users.person(user.id()).orElseThrow(Refusal::notFound);
        return new User(person.id(), person.username(), person.displayName(), person.email());
    }

    @PatchMapping("/api/user")
    @ResponseBody
    User update(CurrentUser user, @Valid @RequestBody Names names) {
        return database.write(() -> {
            User before = get(user);
            String username = names.username().orElse(before.username(), "");
            String displayName = names.displayName().orElse(before.displayName(), "");
            if (!username.equals(before.username())) {
                accounts.rename(user.id(), username);
            }
            if (!displayName.equals(before.displayName())) {
                accounts.setDisplayName(user.id(), displayName);
            }
            return get(user);
        });
    }

    @GetMapping("/profile")
    View profilePage(Page page) {
        return ProfilePage.show(page);
    }

    @PostMapping("/profile")
    View namesForm(Page page, CurrentUser user, Form<Names> form) {
        return ProfilePage.submit(page, form, names -> update(user, names), "notice.saved");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public Content render(Page page) {
        User user = get(Guards.requireUser());
        Form<Names> form =
                page.form(Names.class).prefill("username", user.username()).prefill("displayName", user.displayName());
        return page.template("profile/names", Map.of("form", form, "picture", page.form(AvatarRoutes.Picture.class)));
    }
}

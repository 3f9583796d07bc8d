package dev.genkan.profile;

import dev.genkan.guard.RequireSession;
import dev.genkan.identity.CurrentUser;
import dev.genkan.identity.GenkanAuthentication;
import dev.genkan.page.Page;
import dev.genkan.page.Panel;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.route.StarterRoutes;
import dev.genkan.session.Device;
import dev.genkan.session.Sessions;
import gg.jte.Content;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.View;

@StarterRoutes
@RequireSession
@Order(600)
final class DeviceRoutes implements Panel {

    private final Sessions sessions;

    DeviceRoutes(Sessions sessions) {
        this.sessions = sessions;
    }

    @GetMapping("/api/user/sessions")
    @ResponseBody
    Listing<Device> list(Paging paging) {
        return paging.cut(sessions.devices());
    }

    @DeleteMapping("/api/user/sessions/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void end(CurrentUser user, @PathVariable String id) {
        if (!sessions.end(user.id(), id)) {
            throw Refusal.notFound();
        }
    }

    @PostMapping("/profile/sessions/{id}/delete")
    View endForm(Page page, CurrentUser user, @PathVariable String id) {
        end(user, id);
        return page.redirect("/profile", "notice.deviceSignedOut");
    }

    @Override
    public Place place() {
        return Place.PROFILE;
    }

    @Override
    public @Nullable Content render(Page page) {
        if (GenkanAuthentication.current().orElseThrow().credential().isApiToken()) {
            return null;
        }
        return page.template(
                "profile/devices",
                Map.of("devices", list(new Paging(1, Paging.MOST)).items()));
    }
}

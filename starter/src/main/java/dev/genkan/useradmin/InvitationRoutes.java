package dev.genkan.useradmin;

import dev.genkan.audit.AuditLog;
import dev.genkan.guard.RequireAdmin;
import dev.genkan.guard.RequirePermission;
import dev.genkan.page.Page;
import dev.genkan.page.Screen;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.problem.Refusal;
import dev.genkan.registration.Invitations;
import dev.genkan.route.StarterRoutes;
import dev.genkan.storage.Database;
import dev.genkan.validation.Form;
import dev.genkan.validation.Normalise;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.util.Map;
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
@RequirePermission("users:create")
final class InvitationRoutes {
    private final Database database;
    private final Invitations invitations;
    private final AuditLog audit;

    record NewInvitation(@Email @Size(max = 254) String email) {
        NewInvitation {
            email = Normalise.trim(email);
        }
    }

    InvitationRoutes(Database database, Invitations invitations, AuditLog audit) {
        this.database = database;
        this.invitations = invitations;
        this.audit = audit;
    }

    @GetMapping("/api/admin/invitations")
    @ResponseBody
    Listing<Invitations.Invitation> list(Paging paging) {
        return paging.cut(invitations.pending());
    }

    @PostMapping("/api/admin/invitations")
    @ResponseStatus(HttpStatus.CREATED)
    @ResponseBody
    Invitations.Issued invite(@Valid @RequestBody NewInvitation request) {
        return database.write(() -> {
            audit.admin("invitation.issued", request.email(), "");
            return invitations.issue(request.email());
        });
    }

    @DeleteMapping("/api/admin/invitations/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ResponseBody
    void revoke(@PathVariable String id) {
        if (!invitations.revoke(id)) {
            throw Refusal.notFound();
        }
        audit.admin("invitation.revoked", "", "");
    }

    @GetMapping("/admin/invitations")
    @RequireAdmin
    View invitationsPage(Page page, Paging paging) {
        return show(page, paging, "");
    }

    @PostMapping("/admin/invitations")
    @RequireAdmin
    View inviteForm(Page page, Paging paging, Form<NewInvitation> form) {
        return form.submit(request -> show(page, paging, invite(request).url()), () -> show(page, paging, ""));
    }

    @PostMapping("/admin/invitations/{id}/delete")
    @RequireAdmin
    View revokeForm(Page page, @PathVariable String id) {
        revoke(id);
        return page.redirect("/admin/invitations", "notice.done");
    }

    private View show(Page page, Paging paging, String link) {
        return page.show(
                        page.text("invitations"),
                        page.template(
                                "useradmin/invitations",
                                Map.of("pending", list(paging), "form", page.form(NewInvitation.class), "link", link)))
                .layout(Screen.Layout.CONSOLE);
    }
}

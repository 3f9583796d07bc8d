package dev.genkan.useradmin;

import dev.genkan.confirmation.Confirmation;
import dev.genkan.guard.RequirePermission;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import dev.genkan.route.StarterRoutes;
import dev.genkan.validation.Sent;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;

@StarterRoutes
@ResponseBody
final class UserApi {
    private static final String ONE = "/api/admin/users/{id}";

    private final ManagedUsers users;
    private final UserEdits edits;

    record UserPatch(Sent<@NotNull Boolean> disabled) {}

    UserApi(ManagedUsers users, UserEdits edits) {
        this.users = users;
        this.edits = edits;
    }

    @GetMapping("/api/admin/users")
    @RequirePermission("users:read")
    Listing<ManagedUser> list(@Valid @ParameterObject ManagedUsers.Filter filter, Paging paging) {
        return users.list(filter, paging);
    }

    @PostMapping("/api/admin/users")
    @RequirePermission("users:create")
    @ResponseStatus(HttpStatus.CREATED)
    ManagedUser create(@Valid @RequestBody UserEdits.NewUser request) {
        return users.get(edits.create(request).id());
    }

    @GetMapping(ONE)
    @RequirePermission("users:read")
    ManagedUser get(@PathVariable String id) {
        return users.get(id);
    }

    @PatchMapping(ONE)
    @RequirePermission("users:update")
    ManagedUser update(@PathVariable String id, @Valid @RequestBody UserPatch patch) {
        patch.disabled().ifValue(disabled -> edits.setDisabled(id, disabled));
        return users.get(id);
    }

    @DeleteMapping(ONE)
    @RequirePermission("users:delete")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id, @RequestBody(required = false) Confirmation.@Nullable Request request) {
        edits.delete(id, Confirmation.Request.passwordIn(request));
    }

    @PutMapping(ONE + "/roles")
    @RequirePermission("users:assignRoles")
    ManagedUser setRoles(@PathVariable String id, @Valid @RequestBody UserEdits.RoleChange request) {
        edits.setRoles(id, request);
        return users.get(id);
    }

    @PutMapping(ONE + "/plan")
    @RequirePermission("users:update")
    ManagedUser setPlan(@PathVariable String id, @Valid @RequestBody UserEdits.PlanChange request) {
        edits.setPlan(id, request);
        return users.get(id);
    }

    @DeleteMapping(ONE + "/sessions")
    @RequirePermission("users:update")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void endSessions(@PathVariable String id) {
        edits.endSessions(id);
    }

    @PostMapping(ONE + "/reset-link")
    @RequirePermission("users:update")
    @ResponseStatus(HttpStatus.CREATED)
    Map<String, String> resetLink(@PathVariable String id, @RequestBody Confirmation.Request request) {
        return Map.of("url", edits.resetLink(id, request.confirmPassword()));
    }
}

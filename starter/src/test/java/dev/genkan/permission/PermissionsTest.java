package dev.genkan.permission;

import static dev.genkan.permission.Permissions.ANALYTICS_READ;
import static dev.genkan.permission.Permissions.ROLES_DELETE;
import static dev.genkan.permission.Permissions.USERS_ASSIGN_ROLES;
import static dev.genkan.permission.Permissions.USERS_READ;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.language.Language;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.example.host.Offers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermissionsTest {
    private final PermissionCatalog catalog =
            Server.shared(Host.class, Storage.SQLITE).bean(PermissionCatalog.class);

    @Test
    void theCatalogFindsGroupsAndNamesPermissions() {
        assertThat(catalog.groups()).extracting(PermissionGroup::id).containsExactly("posts", "users", "system");
        assertThat(catalog.byResource("roles").size()).isEqualTo(4);
        assertThat(catalog.byGroup("users").size()).isEqualTo(9);
        assertThat(catalog.groupOf(ROLES_DELETE).id()).isEqualTo("users");
        assertThat(catalog.name(Offers.PUBLISH, Language.ENGLISH)).isEqualTo("Publish Now Posts");
        assertThat(catalog.description(USERS_READ, Language.ENGLISH)).isEqualTo("See and search the list of users.");
        assertThat(List.of("users:raed", "users", "users:read:x", "", "USERS:READ"))
                .noneMatch(catalog::isValid);
    }

    @ParameterizedTest
    @ValueSource(strings = {"assign", "users assign", "  ASSIGN   Users ", "users:assignRoles"})
    void theFilterNeedsEveryWord(String query) {
        assertThat(catalog.filter(query, Language.ENGLISH)).containsExactly(USERS_ASSIGN_ROLES);
    }

    @Test
    void setsAnswerWhatTheirHolderMayDo() {
        PermissionSet set = PermissionSet.of(USERS_READ, ROLES_DELETE);

        assertThat(List.of(set.has("users", "read"), set.hasAny(ANALYTICS_READ, USERS_READ), set.canManageRoles()))
                .containsOnly(true);
        assertThat(List.of(
                        set.hasAll(ANALYTICS_READ, USERS_READ),
                        set.canManageUsers(),
                        set.canViewAnalytics(),
                        set.canReviewItems()))
                .containsOnly(false);
        assertThat(PermissionSet.of(USERS_ASSIGN_ROLES).canManageUsers()).isTrue();
        assertThat(PermissionSet.of(new Permission("items", "reject")).canReviewItems())
                .isTrue();
    }

    @Test
    void anEditorGoesFromASetToASelectionAndBack() {
        PermissionSet before = PermissionSet.of(ROLES_DELETE, USERS_READ);
        Map<Permission, Boolean> selection = catalog.selection(before);
        assertThat((Object) PermissionSet.ofSelection(selection)).isEqualTo(before);

        selection.putAll(Map.of(USERS_READ, false, ANALYTICS_READ, true));

        assertThat(before.changesTo(PermissionSet.ofSelection(selection)))
                .isEqualTo(new PermissionSet.Changes(PermissionSet.of(ANALYTICS_READ), PermissionSet.of(USERS_READ)));
    }
}

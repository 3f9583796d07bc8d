package dev.genkan.hub.rights;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RightsTest {
    private final Server server = Visits.hub(Storage.SQLITE);

    @Test
    void hasThe27PermissionsAndTwoRoles() {
        Answer permissions = server.newUser().get("/api/permissions");

        assertThat(permissions.items("id")).hasSize(27);
        assertThat(permissions.items("name")).contains("Approve Items");
        assertThat(permissions.items("description")).doesNotContain("");
        assertThat(permissions.items("group").stream().distinct()).containsExactly("content", "users", "system");
        JsonNode manager =
                server.admin().get("/api/admin/roles/content-manager").json();
        assertThat(manager.get("name").asString()).isEqualTo("Content Manager");
        assertThat(manager.get("isAdmin").asBoolean()).isTrue();
        assertThat(Visits.texts(manager.get("permissions")))
                .isEqualTo(permissions.items("id").subList(0, 15));
    }

    @Test
    void offersThreePlans() {
        Answer plans = server.guest().get("/api/plans");

        assertThat(plans.items("id")).containsExactly("free", "standard", "premium");
        assertThat(plans.json()
                        .get("items")
                        .valueStream()
                        .map(plan -> plan.get("features").size()))
                .containsExactly(3, 7, 12);
        assertThat(plans.items("limits"))
                .map(limits -> limits.replaceAll("\"\\w+\":", ""))
                .containsExactly("{1,1,200,7,0}", "{10,5,500,3,30}", "{null,null,null,1,365}");
    }
}

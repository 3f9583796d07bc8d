package dev.genkan.hub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiTest {
    private static final Server SERVER = Visits.hub(Storage.SQLITE);
    private static final JsonNode DESCRIPTION =
            SERVER.guest().get("/api/openapi.json").expect(200).json();

    @Test
    void describesEveryApiRouteAndNoOther() {
        List<String> described = DESCRIPTION
                .get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue().propertyNames().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();

        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Route.all(SERVER).stream()
                        .filter(route -> route.path().matches("(/linkding)?/api/.*|/linkding/health")
                                && !route.path().startsWith("/api/openapi"))
                        .map(Route::toString)
                        .toList());
    }

    @Test
    void carriesTheRulesOfTheRequestRecords() {
        JsonNode register = body("/api/auth/register", "post");
        assertThat(Visits.texts(register.get("required"))).containsExactlyInAnyOrder("username", "email", "password");
        assertThat(register.at("/properties/username/maxLength").asInt()).isEqualTo(32);
        assertThat(body("/api/auth/login", "post").get("properties").propertyNames())
                .contains("login");

        JsonNode patch = body("/api/admin/roles/{id}", "patch");
        assertThat(patch.has("required")).isFalse();
        assertThat(patch.at("/properties/name/type").asString()).isEqualTo("string");
        assertThat(patch.at("/properties/name/maxLength").asInt()).isEqualTo(100);
        assertThat(patch.at("/properties/description/maxLength").asInt()).isEqualTo(500);
        assertThat(patch.at("/properties/permissions/type").asString()).isEqualTo("array");
    }

    @Test
    void describesLinkdingsRoutesByLinkdingsNames() {
        assertThat(DESCRIPTION
                        .get("paths")
                        .get("/linkding/api/bookmarks/")
                        .at("/get/parameters")
                        .findValuesAsString("name"))
                .containsExactlyInAnyOrder(
                        "q", "sort", "unread", "shared", "added_since", "modified_since", "limit", "offset");
        assertThat(body("/linkding/api/bookmarks/", "post").get("properties").propertyNames())
                .contains("url", "tag_names", "is_archived");
        assertThat(DESCRIPTION
                        .at("/components/schemas/LinkdingListLinkdingTag/properties/results/type")
                        .asString())
                .isEqualTo("array");
    }

    @Test
    void describesListsChoicesAndRefusals() {
        JsonNode tags = body("/api/cards", "post").at("/properties/tags");
        assertThat(tags.get("maxItems").asInt()).isEqualTo(200);
        assertThat(tags.get("items").has("maxLength")).isFalse();

        JsonNode export = DESCRIPTION.get("paths").get("/api/export").get("get");
        assertThat(Visits.texts(export.at("/parameters/0/schema/enum"))).containsExactly("zip", "html", "csv");
        assertThat(DESCRIPTION
                        .at(export.at("/responses/4XX/$ref").asString().substring(1))
                        .toString())
                .contains("problem+json");
    }

    private static JsonNode body(String path, String method) {
        return DESCRIPTION.at(DESCRIPTION
                .get("paths")
                .get(path)
                .get(method)
                .at("/requestBody/content/application~1json/schema/$ref")
                .asString()
                .substring(1));
    }
}

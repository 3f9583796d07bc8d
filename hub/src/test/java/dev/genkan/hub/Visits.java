package dev.genkan.hub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** What the hub's tests do again and again. */
public final class Visits {
    private Visits() {}

    public static Server hub(Storage storage) {
        return Server.shared(Hub.class, storage);
    }

    public static Client newUser(Storage storage) {
        return hub(storage).newUser();
    }

    /** Saves a card and returns its id. */
    public static String save(Client user, String name, String url, String... tags) {
        return user.post("/api/cards", Map.of("name", name, "url", url, "tags", List.of(tags)))
                .expect(201)
                .id();
    }

    public static List<String> names(Client user, String query) {
        return user.get("/api/cards?limit=100&" + query).expect(200).items("name");
    }

    public static List<String> search(Client user, String words) {
        return names(user, "q=" + URLEncoder.encode(words, UTF_8));
    }

    public static long total(Client user) {
        return user.get("/api/cards?limit=1").expect(200).json().get("total").asLong();
    }

    public static List<JsonNode> all(Client user, String path) {
        List<JsonNode> items = new ArrayList<>();
        for (int page = 1; items.size() == (page - 1) * 100; page++) {
            user.get(path + "?limit=100&page=" + page)
                    .expect(200)
                    .json()
                    .get("items")
                    .forEach(items::add);
        }
        return items;
    }

    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }

    public static String tagId(Client user, String name) {
        return all(user, "/api/tags").stream()
                .filter(tag -> tag.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asString();
    }

    public static Answer upload(Client user, String query, String content) {
        return user.upload("/api/import?" + query, "some.file", content.getBytes(UTF_8));
    }

    public static String netscape(String entries) {
        return "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p>\n" + entries + "\n</DL><p>\n";
    }

    public static String links(int count, String attributes) {
        return netscape(IntStream.range(0, count)
                .mapToObj(n -> "<DT><A HREF=\"https://example.org/%d\" %s>Link %d</A>".formatted(n, attributes, n))
                .collect(Collectors.joining("\n")));
    }

    /** Uploads a square picture and returns the path that refers to it. */
    public static String picture(Client user, int size) {
        return user.upload("/api/assets", "p" + size + ".png", Pictures.png(size, size), "kind", "image")
                .expect(201)
                .json()
                .get("url")
                .asString();
    }

    public static String note(Client user, String name, String content) {
        return user.post("/api/cards", Map.of("type", "note", "name", name, "content", content))
                .expect(201)
                .id();
    }

    public static JsonNode card(Client user, String id) {
        return user.get("/api/cards/" + id).expect(200).json();
    }

    /** A client of linkding's API that has a new token of the user's. */
    public static Client withToken(Server server, Client user) {
        String token = user.post("/api/user/tokens", Map.of("name", "linkding"))
                .expect(201)
                .json()
                .get("token")
                .asString();
        return server.guest().with("Authorization", "Token " + token);
    }
}

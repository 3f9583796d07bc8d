package dev.genkan.hub.linkding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.genkan.hub.Visits;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A new user, signed in to the hub and with a token in one of linkding's clients. */
record App(Client user, Client api) {
    static final String BOOKMARKS = "/linkding/api/bookmarks/";
    static final String TAGS = "/linkding/api/tags/";

    static App on(Storage storage) {
        return on(Visits.hub(storage));
    }

    static App on(Server hub) {
        Client user = hub.newUser();
        return new App(user, Visits.withToken(hub, user));
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text);
    }

    static List<String> tagsOf(JsonNode bookmark) {
        return Visits.texts(bookmark.get("tag_names"));
    }

    static List<String> results(JsonNode list, String field) {
        return list.get("results")
                .valueStream()
                .map(each -> each.get(field).asString())
                .toList();
    }

    static String pathOf(JsonNode bookmark) {
        return BOOKMARKS + bookmark.get("id").asLong() + "/";
    }

    JsonNode read(String path) {
        return api.get(path).expect(200).json();
    }

    JsonNode save(Object bookmark) {
        return api.post(BOOKMARKS + "?disable_scraping", bookmark).expect(201).json();
    }

    JsonNode check(String url) {
        return read(BOOKMARKS + "check/?url=" + encode(url));
    }

    List<String> titles(String query) {
        return results(read(BOOKMARKS + "?" + query), "title");
    }

    long steps() {
        return user.get("/api/history").json().get("total").asLong();
    }

    Answer multipart(String method, String path, Map<String, String> fields) {
        String body = fields.entrySet().stream()
                .map(field -> "--edge\r\ncontent-disposition: form-data; name=\"" + field.getKey() + "\"\r\n\r\n"
                        + field.getValue() + "\r\n")
                .collect(joining("", "", "--edge--\r\n"));
        return api.send(method, path, "multipart/form-data; boundary=edge", BodyPublishers.ofString(body));
    }

    Answer urlEncoded(String method, String path, String body) {
        return api.send(method, path, "application/x-www-form-urlencoded", BodyPublishers.ofString(body));
    }
}

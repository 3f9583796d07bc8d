package dev.genkan.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.opentest4j.AssertionFailedError;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the server answered. */
public final class Answer {
    private final HttpResponse<byte[]> response;

    Answer(HttpResponse<byte[]> response) {
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    /** Fails the test, showing the body, unless the answer has this status. */
    public Answer expect(int status) {
        if (status() != status) {
            throw new AssertionFailedError("Expected " + status + ", but " + this, status, status());
        }
        return this;
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(response.body());
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public byte[] bytes() {
        return response.body();
    }

    public Document html() {
        return Jsoup.parse(text(), response.uri().toString());
    }

    /** The header's first value; empty if there is none. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    public List<String> headers(String name) {
        return response.headers().allValues(name);
    }

    /** The code of a problem. */
    public String code() {
        return member("code").asString();
    }

    public String id() {
        return member("id").asString();
    }

    /** That field of each of a list's {@code items}. */
    public List<String> items(String field) {
        return member("items")
                .valueStream()
                .map(item -> item.required(field))
                .map(value -> value.isString() ? value.asString() : value.toString())
                .toList();
    }

    @Override
    public String toString() {
        return response.request().method() + " " + response.uri().getRawPath() + " answered " + status() + " "
                + header("Location") + "\n" + text();
    }

    private JsonNode member(String name) {
        JsonNode member = json().path(name);
        if (member.isMissingNode()) {
            throw new AssertionFailedError("Expected '" + name + "', but " + this);
        }
        return member;
    }
}

package dev.genkan.testsupport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * A visitor: it keeps cookies, repeats the CSRF token as the site's script does, and follows no redirect. A body is
 * sent as JSON; a {@code String} is taken to be JSON already.
 */
public final class Client {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String address;
    private final CookieJar jar;
    private final Map<String, String> headers;
    private final boolean repeatsCsrf;
    private final JsonNode user;

    Client(String address) {
        this(address, new CookieJar(), Map.of(), true, MissingNode.getInstance());
    }

    private Client(String address, CookieJar jar, Map<String, String> headers, boolean repeatsCsrf, JsonNode user) {
        this.address = address;
        this.jar = jar;
        this.headers = headers;
        this.repeatsCsrf = repeatsCsrf;
        this.user = user;
    }

    /** A visitor to a server in another process. */
    public static Client at(String address) {
        return new Client(address);
    }

    public Answer get(String path) {
        return send("GET", path, null, BodyPublishers.noBody());
    }

    public Answer post(String path, Object body) {
        return sendJson("POST", path, body);
    }

    public Answer patch(String path, Object body) {
        return sendJson("PATCH", path, body);
    }

    public Answer put(String path, Object body) {
        return sendJson("PUT", path, body);
    }

    public Answer delete(String path) {
        return send("DELETE", path, null, BodyPublishers.noBody());
    }

    public Answer delete(String path, Object body) {
        return sendJson("DELETE", path, body);
    }

    public Answer form(String path, String... nameValuePairs) {
        return send(
                "POST", path, FormBodies.URL_ENCODED, BodyPublishers.ofString(FormBodies.urlEncoded(nameValuePairs)));
    }

    /** Posts the content as the part {@code file}, after the other fields. */
    public Answer upload(String path, String fileName, byte[] content, String... nameValuePairs) {
        byte[] body = FormBodies.multipart(fileName, content, nameValuePairs);
        return send("POST", path, FormBodies.MULTIPART, BodyPublishers.ofByteArray(body));
    }

    public Answer send(String method, String path, @Nullable String contentType, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(PATIENCE)
                .method(method, body);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        if (!jar.header().isEmpty()) {
            request.header("Cookie", jar.header());
        }
        if (repeatsCsrf && !cookie("csrf_token").isEmpty()) {
            request.header("X-CSRF-Token", cookie("csrf_token"));
        }
        headers.forEach(request::setHeader);
        try {
            Answer answer = new Answer(HTTP.send(request.build(), BodyHandlers.ofByteArray()));
            answer.headers("Set-Cookie").forEach(jar::accept);
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(method + " " + path, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The same visitor, sending this header too. */
    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(address, jar, more, repeatsCsrf, user);
    }

    /** The same visitor, not repeating the CSRF token. */
    public Client withoutCsrf() {
        return new Client(address, jar, headers, false, user);
    }

    /** A visitor who keeps the cookies as they are now, whatever happens to this one's. */
    public Client copy() {
        return new Client(address, jar.copy(), headers, repeatsCsrf, user);
    }

    /** The cookie's value; empty if there is none. */
    public String cookie(String name) {
        return jar.value(name);
    }

    public String id() {
        return user.required("id").asString();
    }

    public String username() {
        return user.required("username").asString();
    }

    public String email() {
        return user.required("email").asString();
    }

    Client movedTo(String other) {
        return new Client(other, jar, headers, repeatsCsrf, user);
    }

    Client knownAs(JsonNode registered) {
        return new Client(address, jar, headers, repeatsCsrf, registered);
    }

    String address() {
        return address;
    }

    List<HttpCookie> cookies() {
        return jar.all();
    }

    private Answer sendJson(String method, String path, Object body) {
        String json = body instanceof String raw ? raw : JsonMapper.shared().writeValueAsString(body);
        return send(method, path, "application/json", BodyPublishers.ofString(json));
    }
}

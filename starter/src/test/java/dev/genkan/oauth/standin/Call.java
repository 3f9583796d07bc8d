package dev.genkan.oauth.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** A request that a stand-in got. */
record Call(String route, String rawQuery, Headers headers, String body) {
    static Call of(HttpExchange exchange) throws IOException {
        return new Call(
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath(),
                Objects.toString(exchange.getRequestURI().getRawQuery(), ""),
                exchange.getRequestHeaders(),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    }

    String query(String name) {
        return field(rawQuery, name);
    }

    String form(String name) {
        return header("Content-Type").startsWith("application/x-www-form-urlencoded") ? field(body, name) : "";
    }

    String json(String name) {
        return header("Content-Type").startsWith("application/json")
                ? JsonMapper.shared().readTree(body).path(name).asString("")
                : "";
    }

    String header(String name) {
        return Objects.toString(headers.getFirst(name), "");
    }

    String bearer() {
        return header("Authorization").startsWith("Bearer ")
                ? header("Authorization").substring(7)
                : "";
    }

    private static String field(String encoded, String name) {
        return Stream.of(encoded.split("&"))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst()
                .orElse("");
    }
}

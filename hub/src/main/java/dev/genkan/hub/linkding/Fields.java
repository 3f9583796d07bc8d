package dev.genkan.hub.linkding;

import static java.util.Objects.requireNonNullElse;

import dev.genkan.problem.Refusal;
import dev.genkan.validation.Normalise;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The body of a request, be it JSON, URL-encoded or multipart. A field that is absent or null reads as null. */
final class Fields {

    private static final Set<String> YES = Set.of("true", "t", "yes", "y", "on", "1");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "off", "0");

    private final JsonNode body;
    private final boolean form;

    private Fields(JsonNode body, boolean form) {
        this.body = body;
        this.form = form;
    }

    static Fields of(HttpServletRequest request) throws IOException {
        String type = requireNonNullElse(request.getContentType(), "")
                .split(";", 2)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
        return switch (type) {
            case MediaType.APPLICATION_JSON_VALUE ->
                ofJson(request.getInputStream().readAllBytes());
            case MediaType.APPLICATION_FORM_URLENCODED_VALUE, MediaType.MULTIPART_FORM_DATA_VALUE ->
                ofForm(request.getParameterMap());
            default -> throw Refusal.of(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNSUPPORTED_MEDIA_TYPE");
        };
    }

    boolean isForm() {
        return form;
    }

    @Nullable
    String text(String name, int longest) {
        JsonNode value = one(name);
        return value == null ? null : text(name, value, longest);
    }

    @Nullable
    List<String> texts(String name) {
        if (!body.hasNonNull(name)) {
            return null;
        }
        if (!body.get(name).isArray()) {
            throw Refusal.invalid(name, "validation.type");
        }
        return body.get(name)
                .valueStream()
                .map(value -> text(name, value, Integer.MAX_VALUE))
                .toList();
    }

    @Nullable
    Boolean flag(String name) {
        JsonNode value = one(name);
        String word = value == null ? "" : value.asString("?").toLowerCase(Locale.ROOT);
        if (word.isEmpty()) {
            return null;
        }
        if (!YES.contains(word) && !NO.contains(word)) {
            throw Refusal.invalid(name, "validation.type");
        }
        return YES.contains(word);
    }

    @Nullable
    Instant time(String name) {
        String text = Normalise.blankToNull(text(name, Integer.MAX_VALUE));
        return text == null
                ? null
                : Times.read(text).orElseThrow(() -> Refusal.invalid(name, "linkding.validation.time"));
    }

    private @Nullable JsonNode one(String name) {
        if (!body.hasNonNull(name)) {
            return null;
        }
        JsonNode value = body.get(name);
        return form ? value.get(value.size() - 1) : value;
    }

    private static String text(String name, JsonNode value, int longest) {
        if (!value.isString() && !value.isNumber()) {
            throw Refusal.invalid(name, "validation.type");
        }
        String text = value.asString();
        if (!Normalise.storable(text).equals(text)) {
            throw Refusal.invalid(name, "validation.characters");
        }
        if (text.length() > longest) {
            throw Refusal.invalid(name, "validation.tooLong", Map.of("max", longest));
        }
        return text;
    }

    private static Fields ofForm(Map<String, String[]> parameters) {
        return new Fields(JsonMapper.shared().valueToTree(parameters), true);
    }

    private static Fields ofJson(byte[] json) {
        JsonNode body;
        try {
            body = JsonMapper.shared().readTree(json);
        } catch (JacksonException notJson) {
            throw Refusal.of(HttpStatus.BAD_REQUEST, "MALFORMED_REQUEST");
        }
        if (!body.isObject() && !body.isMissingNode()) {
            throw Refusal.invalid("non_field_errors", "validation.type");
        }
        return new Fields(body, false);
    }
}

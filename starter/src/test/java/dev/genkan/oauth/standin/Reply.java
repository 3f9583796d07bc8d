package dev.genkan.oauth.standin;

import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** What a stand-in answers. */
record Reply(int status, Map<String, String> headers, String body) {
    static Reply json(int status, Object body) {
        return new Reply(
                status,
                Map.of("Content-Type", "application/json"),
                JsonMapper.shared().writeValueAsString(body));
    }

    static Reply ok(Object... namesAndValues) {
        return json(200, object(namesAndValues));
    }

    static Reply error(int status, Object... namesAndValues) {
        return json(status, object(namesAndValues));
    }

    static Reply redirect(String location) {
        return new Reply(302, Map.of("Location", location), "");
    }

    static Map<String, Object> object(Object... namesAndValues) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return members;
    }

    Reply labelled(String type) {
        return new Reply(status, Map.of("Content-Type", type), body);
    }
}

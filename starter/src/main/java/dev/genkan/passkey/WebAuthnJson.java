package dev.genkan.passkey;

import dev.genkan.problem.Refusal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.security.web.webauthn.api.AuthenticatorResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorTransport;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.PublicKeyCredential;
import org.springframework.security.web.webauthn.jackson.WebauthnJacksonModule;
import org.springframework.util.Assert;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/** WebAuthn's JSON forms, by a mapper that is not the application's and is built at first use. */
final class WebAuthnJson {
    private static final JsonMapper JSON =
            JsonMapper.builder().addModule(new WebauthnJacksonModule()).build();
    private static final List<String> TRANSPORTS = Stream.of(AuthenticatorTransport.values())
            .map(AuthenticatorTransport::getValue)
            .toList();
    private static final int LONGEST_ID = 1_023;

    private WebAuthnJson() {}

    static Map<String, Object> write(Object options) {
        return JSON.readValue(JSON.writeValueAsString(options), new TypeReference<>() {});
    }

    /** The API sends an object, and a form the same as text. */
    static <R extends AuthenticatorResponse> DeviceAnswer<R> read(Object sent, Class<R> response) {
        try {
            JsonNode tree = sent instanceof String text ? JSON.readTree(text) : JSON.valueToTree(sent);
            // The standard says to ignore transports that one does not know. Spring stumbles over them.
            if (tree.at("/response/transports") instanceof ArrayNode transports) {
                transports.removeIf(transport -> !TRANSPORTS.contains(transport.asString()));
            }
            PublicKeyCredential<R> credential = JSON.treeToValue(
                    tree, JSON.getTypeFactory().constructParametricType(PublicKeyCredential.class, response));
            Assert.isTrue(credential.getRawId().getBytes().length <= LONGEST_ID, "The id is too long");
            JsonNode clientData =
                    JSON.readTree(credential.getResponse().getClientDataJSON().getBytes());
            return new DeviceAnswer<>(
                    credential,
                    Bytes.fromBase64(clientData.required("challenge").stringValue()));
        } catch (RuntimeException malformed) {
            // Spring's types let any member be missing, and each fails in a way of its own.
            throw Refusal.invalid("credential", "validation.type");
        }
    }
}

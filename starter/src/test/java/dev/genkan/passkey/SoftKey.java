package dev.genkan.passkey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bouncycastle.util.Arrays.concatenate;

import dev.genkan.secret.RandomTokens;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECGenParameterSpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.bouncycastle.util.BigIntegers;
import org.springframework.security.crypto.keygen.KeyGenerators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An authenticator with its browser, which can be made to answer as no real one would. */
final class SoftKey {
    private static final byte PRESENT = 0x01;
    private static final byte VERIFIED = 0x04;
    private static final byte WITH_KEY = 0x40;

    byte[] id = KeyGenerators.secureRandom(16).generateKey();
    String origin;
    String userHandle = "";
    boolean verifiesUser = true;
    int counter;

    private final KeyPair keys;

    SoftKey(String origin) {
        this.origin = origin;
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            keys = generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    Map<String, Object> create(JsonNode options) {
        userHandle = options.at("/user/id").asString();
        var point = ((ECPublicKey) keys.getPublic()).getW();
        byte[] data = concatenate(new byte[][] {
            authenticatorData(options.at("/rp/id").asString(), WITH_KEY),
            ByteBuffer.allocate(18).putShort(16, (short) id.length).array(),
            id,
            // COSE: EC2, ES256, P-256, x and y.
            hex("a5010203262001215820"),
            BigIntegers.asUnsignedByteArray(32, point.getAffineX()),
            hex("225820"),
            BigIntegers.asUnsignedByteArray(32, point.getAffineY())
        });
        byte[] attestation = new tools.jackson.dataformat.cbor.CBORMapper()
                .writeValueAsBytes(Map.of("fmt", "none", "attStmt", Map.of(), "authData", data));
        return credential(Map.of(
                "clientDataJSON", text(clientData("webauthn.create", options)),
                "attestationObject", text(attestation),
                "transports", List.of("internal", "of-the-future")));
    }

    Map<String, Object> sign(JsonNode options) {
        byte[] data = authenticatorData(options.get("rpId").asString(), 0);
        byte[] clientData = clientData("webauthn.get", options);
        try {
            Signature signature = Signature.getInstance("SHA256withECDSA");
            signature.initSign(keys.getPrivate());
            signature.update(concatenate(data, RandomTokens.sha256().digest(clientData)));
            return credential(Map.of(
                    "clientDataJSON", text(clientData),
                    "authenticatorData", text(data),
                    "signature", text(signature.sign()),
                    "userHandle", userHandle));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] authenticatorData(String rpId, int flags) {
        return ByteBuffer.allocate(37)
                .put(RandomTokens.sha256().digest(rpId.getBytes(UTF_8)))
                .put((byte) (flags | PRESENT | (verifiesUser ? VERIFIED : 0)))
                .putInt(counter)
                .array();
    }

    private byte[] clientData(String type, JsonNode options) {
        return JsonMapper.shared()
                .writeValueAsBytes(Map.of("type", type, "challenge", options.get("challenge"), "origin", origin));
    }

    private Map<String, Object> credential(Map<String, Object> response) {
        return Map.of(
                "id",
                text(id),
                "rawId",
                text(id),
                "type",
                "public-key",
                "response",
                response,
                "clientExtensionResults",
                Map.of());
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    private static String text(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}

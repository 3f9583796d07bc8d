package dev.genkan.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.Internal;
import java.security.MessageDigest;
import java.security.ProviderException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.digest.HmacUtils;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.encrypt.AesGcmBytesEncryptor;
import org.springframework.security.crypto.encrypt.BytesEncryptor;

/** Signs and encrypts with keys derived from the installation's secret: a different key for each purpose. */
public final class Secrets {
    private static final String HMAC = "HmacSHA256";
    private static final String MASK = "****";
    private static final int SHOWN_CHARACTERS = 4;

    private final byte[] secret;
    private final Map<String, SecretKey> keys = new ConcurrentHashMap<>();

    Secrets(String secret) {
        this.secret = secret.getBytes(UTF_8);
    }

    /** The 256-bit key for a purpose, derived with HKDF. */
    @Internal
    public SecretKey key(String purpose) {
        return keys.computeIfAbsent(purpose, name -> {
            var hkdf = new HKDFBytesGenerator(new SHA256Digest());
            hkdf.init(new HKDFParameters(secret, null, ("genkan " + name).getBytes(UTF_8)));
            byte[] key = new byte[32];
            hkdf.generateBytes(key, 0, key.length);
            return new SecretKeySpec(key, HMAC);
        });
    }

    /** A URL-safe signature of the text that only this installation can make. */
    public String sign(String purpose, String text) {
        byte[] signature = new HmacUtils(HMAC, key(purpose).getEncoded()).hmac(text);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
    }

    /** The text under AES-GCM, for a secret that must be read back. */
    public String encrypt(String purpose, String text) {
        return Base64.getEncoder().encodeToString(cipher(purpose).encrypt(text.getBytes(UTF_8)));
    }

    /** What {@link #encrypt} was given; empty if it was encrypted under another secret, or damaged. */
    public Optional<String> decrypt(String purpose, String encrypted) {
        try {
            return Optional.of(
                    new String(cipher(purpose).decrypt(Base64.getDecoder().decode(encrypted)), UTF_8));
        } catch (IllegalStateException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ProviderException unreadable) {
            return Optional.empty();
        }
    }

    private BytesEncryptor cipher(String purpose) {
        return AesGcmBytesEncryptor.withSecretKey(
                        new SecretKeySpec(key("encrypt " + purpose).getEncoded(), "AES"))
                .build();
    }

    /** What to store when a form that showed a masked secret is saved: the stored one, unless it was replaced. */
    public static String unlessMasked(String typed, String stored) {
        return typed.equals(mask(stored)) ? stored : typed;
    }

    /** Compares in a time that does not tell where the two differ. */
    public static boolean same(String expected, @Nullable String given) {
        return given != null && MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8));
    }

    /** {@code ****} and the last four characters; a secret so short that these would give it away shows none. */
    public static String mask(String secret) {
        int length = secret.codePointCount(0, secret.length());
        return length < 2 * SHOWN_CHARACTERS
                ? MASK
                : MASK + secret.substring(secret.offsetByCodePoints(secret.length(), -SHOWN_CHARACTERS));
    }
}

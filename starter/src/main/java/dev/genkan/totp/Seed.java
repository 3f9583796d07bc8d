package dev.genkan.totp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.time.Instant;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.springframework.security.crypto.keygen.KeyGenerators;
import org.springframework.web.util.UriUtils;

/** The secret that an app and the server share. SHA-1, six digits and 30 seconds are all that every app supports. */
record Seed(String base32) {
    private static final int BYTES = 20;
    private static final long STEP_SECONDS = 30;
    private static final Pattern CODE = Pattern.compile("\\p{Nd}{6}");

    static Seed random() {
        return new Seed(
                new Base32().encodeToString(KeyGenerators.secureRandom(BYTES).generateKey()));
    }

    /** Six digits of any script. Apps show a space in the middle. */
    static OptionalInt parseCode(String typed) {
        String digits = typed.replaceAll("\\h", "");
        return CODE.matcher(digits).matches() ? OptionalInt.of(Integer.parseInt(digits)) : OptionalInt.empty();
    }

    /** The time step that has this code: the current one or, for slow fingers and clocks, the one on either side. */
    OptionalLong stepOf(int code, Instant now) {
        long current = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.rangeClosed(current - 1, current + 1)
                .filter(step -> codeAt(step) == code)
                .max();
    }

    /** What an app reads from the QR code. */
    String uri(String site, String username) {
        // Apps cut the label at its first colon, encoded or not.
        String issuer = UriUtils.encode(site.replace(':', ' '), UTF_8);
        return "otpauth://totp/%s:%s?secret=%s&issuer=%s"
                .formatted(issuer, UriUtils.encode(username, UTF_8), base32, issuer);
    }

    private int codeAt(long step) {
        var generator = new HmacOneTimePasswordGenerator();
        try {
            return generator.generateOneTimePassword(
                    new SecretKeySpec(new Base32().decode(base32), generator.getAlgorithm()), step);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException("HMAC takes any key", e);
        }
    }

    @Override
    public String toString() {
        return "seed";
    }
}

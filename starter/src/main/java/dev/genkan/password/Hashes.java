package dev.genkan.password;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.genkan.secret.RandomTokens;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.SCrypt;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.crypto.scrypt.SCryptPasswordEncoder;

/** The kinds of stored hash. Ours start with their kind in braces; those of bcryptjs and SakuraNav have no label. */
final class Hashes {
    private static final Pattern LABELLED = Pattern.compile("\\{([\\w-]+)}(.+)");
    private static final Pattern SAKURANAV = Pattern.compile("(\\p{XDigit}{32}):(\\p{XDigit}{128})");
    private static final String BCRYPT = "bcrypt";
    private static final String BCRYPT_OF_DIGEST = "bcrypt-sha256";
    private static final int BCRYPT_BYTES = 72;

    private final String kind;
    private final Map<String, PasswordEncoder> encoders;

    Hashes(PasswordProperties properties) {
        kind = properties.algorithm().name().toLowerCase(Locale.ROOT);
        PasswordEncoder bcrypt = new BCryptPasswordEncoder(properties.bcryptCost());
        encoders = Map.of(
                "scrypt",
                new SCryptPasswordEncoder(properties.scryptCost(), 8, 1, 32, 16),
                "argon2id",
                new Argon2PasswordEncoder(16, 32, 1, 19 * 1024, 2),
                BCRYPT,
                bcrypt,
                BCRYPT_OF_DIGEST,
                bcrypt);
    }

    String hash(String password) {
        String label = kind.equals(BCRYPT) && tooLongForBcrypt(password) ? BCRYPT_OF_DIGEST : kind;
        return "{" + label + "}" + requireNonNull(encoders.get(label)).encode(input(label, password));
    }

    boolean matches(String password, String stored) {
        Matcher sakuraNav = SAKURANAV.matcher(stored);
        if (sakuraNav.matches()) {
            // Its salt is the hexadecimal text itself.
            byte[] key = SCrypt.generate(
                    asHashed(password, stored).getBytes(UTF_8),
                    sakuraNav.group(1).getBytes(UTF_8),
                    16_384,
                    8,
                    1,
                    64);
            return MessageDigest.isEqual(key, HexFormat.of().parseHex(sakuraNav.group(2)));
        }
        Matcher parts = LABELLED.matcher(stored.startsWith("$2") ? "{" + BCRYPT + "}" + stored : stored);
        PasswordEncoder encoder = parts.matches() ? encoders.get(parts.group(1)) : null;
        // Plain bcrypt would compare the first 72 bytes only.
        if (encoder == null || (parts.group(1).equals(BCRYPT) && tooLongForBcrypt(password))) {
            return false;
        }
        try {
            return encoder.matches(input(parts.group(1), password), parts.group(2));
        } catch (IllegalArgumentException damagedHash) {
            return false;
        }
    }

    boolean isOutdated(String stored) {
        Matcher parts = LABELLED.matcher(stored);
        try {
            return !parts.matches()
                    || !parts.group(1).replace(BCRYPT_OF_DIGEST, BCRYPT).equals(kind)
                    || requireNonNull(encoders.get(kind)).upgradeEncoding(parts.group(2));
        } catch (IllegalArgumentException damagedHash) {
            return true;
        }
    }

    /** The part of what was typed that a stored hash stands for: SakuraNav trims it. */
    static String asHashed(String typed, String stored) {
        return SAKURANAV.matcher(stored).matches() ? typed.strip() : typed;
    }

    private static String input(String label, String password) {
        return label.equals(BCRYPT_OF_DIGEST) ? RandomTokens.digest(password) : password;
    }

    private static boolean tooLongForBcrypt(String password) {
        return password.getBytes(UTF_8).length > BCRYPT_BYTES;
    }
}

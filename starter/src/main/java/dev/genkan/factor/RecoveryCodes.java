package dev.genkan.factor;

import dev.genkan.secret.RandomTokens;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.springframework.security.crypto.keygen.KeyGenerators;

/**
 * Codes that stand in for a lost factor, once each. At 120 bits they need no slow hash, no limit on guesses and no key,
 * so they still work when the app's codes are blocked or the installation's secret is lost.
 */
final class RecoveryCodes {
    private static final int HOW_MANY = 10;
    private static final int BYTES = 15;

    private final Database database;

    RecoveryCodes(Database database) {
        this.database = database;
    }

    /** Call it within a write. */
    List<String> replace(String userId) {
        List<String> codes =
                Stream.generate(RecoveryCodes::next).limit(HOW_MANY).toList();
        removeAll(userId);
        database.insertAll(
                "genkan_recovery_code",
                List.of("user_id", "digest"),
                codes.stream().map(code -> List.of(userId, digest(code))).toList());
        return codes;
    }

    boolean spend(String userId, String code) {
        return database.update(
                        "DELETE FROM genkan_recovery_code WHERE user_id = ? AND digest = ?", userId, digest(code))
                == 1;
    }

    int left(String userId) {
        return database.sql("SELECT count(*) FROM genkan_recovery_code WHERE user_id = ?")
                .param(userId)
                .query(Integer.class)
                .single();
    }

    void removeAll(String userId) {
        database.update("DELETE FROM genkan_recovery_code WHERE user_id = ?", userId);
    }

    private static String next() {
        String letters =
                new Base32().encodeToString(KeyGenerators.secureRandom(BYTES).generateKey());
        return letters.toLowerCase(Locale.ROOT).replaceAll("(.{4})(?!$)", "$1-");
    }

    /** Base32 has no 0 and no 1, so those were misread from paper. */
    private static String digest(String code) {
        return RandomTokens.digest(Normalise.key(code)
                .replaceAll("[\\s\\p{Pd}]", "")
                .replace('0', 'o')
                .replace('1', 'l'));
    }
}

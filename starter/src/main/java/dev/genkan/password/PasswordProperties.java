package dev.genkan.password;

import dev.genkan.Misconfiguration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Passwords.
 *
 * @param enabled Whether people can register and sign in with a password.
 * @param algorithm How new passwords are hashed. Hashes of the other kinds still verify and are replaced at sign-in.
 * @param scryptCost The parameter N of scrypt, a power of two. One hash takes N KiB of heap.
 * @param bcryptCost The cost of bcrypt, 10 or more.
 * @param policy What a new password needs: characters of four classes, or only length as in NIST 800-63B.
 * @param refusedWords Words that are no password here, even with digits or signs after them, such as the organisation's
 *     name. The site's name and Genkan are always among them.
 */
@ConfigurationProperties("genkan.password")
record PasswordProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("scrypt") Algorithm algorithm,
        @DefaultValue("131072") int scryptCost,
        @DefaultValue("12") int bcryptCost,
        @DefaultValue("classes") Policy policy,
        @DefaultValue List<String> refusedWords) {

    enum Algorithm {
        SCRYPT,
        ARGON2ID,
        BCRYPT
    }

    enum Policy {
        CLASSES,
        LENGTH
    }

    PasswordProperties {
        if (bcryptCost < 10 || bcryptCost > 31) {
            throw new Misconfiguration("genkan.password.bcrypt-cost is " + bcryptCost + ".", "Set it to 10 to 31.");
        }
        if (scryptCost < 2 || Integer.bitCount(scryptCost) != 1) {
            throw new Misconfiguration(
                    "genkan.password.scrypt-cost is " + scryptCost + ".", "Set it to a power of two.");
        }
    }
}

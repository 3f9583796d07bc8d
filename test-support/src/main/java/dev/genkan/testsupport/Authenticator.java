package dev.genkan.testsupport;

import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.Locale;
import org.apache.commons.codec.binary.Base32;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** An authenticator app. It follows RFC 6238 by itself, so that the server's library is not its own judge. */
public record Authenticator(String secret, Clock clock) {

    /** The code that many time steps from now. */
    public String code(int steps) {
        byte[] counter = ByteBuffer.allocate(8)
                .putLong(clock.instant().getEpochSecond() / 30 + steps)
                .array();
        byte[] hash = new HmacUtils(HmacAlgorithms.HMAC_SHA_1, new Base32().decode(secret)).hmac(counter);
        int number = ByteBuffer.wrap(hash).getInt(hash[19] & 0xF) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", number % 1_000_000);
    }
}

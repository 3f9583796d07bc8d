package dev.genkan.outbound;

import dev.genkan.Internal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a site answered.
 *
 * @param url where the redirects ended; the base for relative links in the body
 * @param status the HTTP status, whichever it is
 * @param mediaType as the site claims, in lower case and without parameters; empty if it names none
 * @param charset as the site claims, if it names one that Java knows
 * @param body decompressed
 */
@SuppressWarnings("ArrayRecordComponent") // The body is the caller's alone, and answers are not compared.
public record Fetched(
        String url, int status, String mediaType, @Nullable Charset charset, byte[] body) {

    /** Only Genkan makes one, so that later versions can add to it. */
    @Internal
    public Fetched {}

    /** Whether the status is 2xx. */
    public boolean successful() {
        return status / 100 == 2;
    }
}

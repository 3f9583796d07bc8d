package dev.genkan.outbound;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.genkan.outbound.FetchFailure.Reason;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.concurrent.ComplexCancellable;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.io.Closer;
import org.apache.hc.core5.net.URIAuthority;
import org.jspecify.annotations.Nullable;

/** One fetch with its redirects, which another thread can break off. */
final class Fetch implements Callable<Fetched> {
    private static final int MAX_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    // What gzip may add to data that does not shrink.
    private static final int GZIP_OVERHEAD = 64 * 1024;
    private static final Pattern CHARSET = Pattern.compile("charset=\"?([a-z0-9][\\w.:-]*)");

    private final CloseableHttpClient http;
    private final Target start;
    private final int limit;
    private final Excess excess;
    private final ComplexCancellable current = new ComplexCancellable();

    /** What becomes of a body that is longer than the limit. */
    enum Excess {
        FAIL,
        CUT
    }

    Fetch(CloseableHttpClient http, Target start, int limit, Excess excess) {
        this.http = http;
        this.start = start;
        this.limit = limit;
        this.excess = excess;
    }

    @Override
    public Fetched call() throws IOException, FetchFailure {
        Target target = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpGet request = request(target);
            current.setDependency(request);
            ClassicHttpResponse response = http.executeOpen(target.host(), request, null);
            try {
                String location = header(response, HttpHeaders.LOCATION);
                if (!REDIRECTS.contains(response.getCode()) || location.isEmpty()) {
                    return answer(target, response);
                }
                // Headers are read as Latin-1, but sites write unencoded addresses in UTF-8.
                target = target.resolve(new String(location.getBytes(ISO_8859_1), UTF_8));
            } finally {
                // Closing alone would read the body to its end, however far that is.
                request.cancel();
                Closer.closeQuietly(response);
            }
        }
        throw new FetchFailure(Reason.TOO_MANY_REDIRECTS);
    }

    void breakOff() {
        current.cancel();
    }

    private static HttpGet request(Target target) {
        HttpGet request = new HttpGet("/");
        request.setScheme(target.host().getSchemeName());
        request.setAuthority(new URIAuthority(target.host()));
        request.setPath(target.path());
        request.setHeader(HttpHeaders.ACCEPT, "*/*");
        request.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
        return request;
    }

    private Fetched answer(Target target, ClassicHttpResponse response) throws IOException, FetchFailure {
        String type = header(response, HttpHeaders.CONTENT_TYPE).toLowerCase(Locale.ROOT);
        return new Fetched(
                target.url(), response.getCode(), type.replaceFirst("\\s*;.*", ""), charset(type), body(response));
    }

    private byte[] body(ClassicHttpResponse response) throws IOException, FetchFailure {
        HttpEntity entity = response.getEntity();
        if (entity == null || entity.getContentLength() == 0 || (limit == 0 && excess == Excess.CUT)) {
            return new byte[0];
        }
        InputStream in = entity.getContent();
        if (header(response, HttpHeaders.CONTENT_ENCODING).matches("(?i)(x-)?gzip")) {
            // Bounded before inflating too: a gzip header can go on without end.
            in = gunzipped(BoundedInputStream.builder()
                    .setInputStream(in)
                    .setMaxCount((long) limit + GZIP_OVERHEAD)
                    .get());
        }
        byte[] body = in.readNBytes(limit);
        if (excess == Excess.FAIL && body.length == limit && in.read() >= 0) {
            throw new FetchFailure(Reason.TOO_LARGE);
        }
        return body;
    }

    /** Reads every part and ignores what trails the last. Java looks for a next part only if bytes are "available". */
    private static InputStream gunzipped(InputStream packed) throws IOException {
        return new GZIPInputStream(new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        });
    }

    private static String header(ClassicHttpResponse response, String name) {
        Header header = response.getFirstHeader(name);
        return header == null ? "" : header.getValue();
    }

    private static @Nullable Charset charset(String contentType) {
        Matcher named = CHARSET.matcher(contentType);
        return named.find() && Charset.isSupported(named.group(1)) ? Charset.forName(named.group(1)) : null;
    }
}

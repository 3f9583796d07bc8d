package dev.genkan.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpRange;
import org.springframework.http.MediaType;
import org.springframework.web.context.request.ServletWebRequest;

/** Answers a request with a stored file. */
final class Downloads {
    private static final Logger LOG = LoggerFactory.getLogger(Downloads.class);
    private static final String PICTURE_POLICY =
            "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";
    // A video in a tab of its own is fetched again by the browser's player, which needs the origin for its cookies.
    private static final String VIDEO_POLICY = "sandbox allow-same-origin; default-src 'none'; media-src 'self'";

    private final Contents contents;

    Downloads(Contents contents) {
        this.contents = contents;
    }

    void send(StoredFile file, HttpServletRequest request, HttpServletResponse response) {
        String etag = '"' + file.hash() + '"';
        // On a 304 too, whose headers replace those that the browser has kept.
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Content-Security-Policy", isVideo(file) ? VIDEO_POLICY : PICTURE_POLICY);
        if (!response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, "private, max-age=86400");
            // So that the browser's copy is of no use after signing out.
            response.addHeader(HttpHeaders.VARY, HttpHeaders.COOKIE);
        }
        if (new ServletWebRequest(request, response).checkNotModified(etag)) {
            return;
        }
        response.setHeader(HttpHeaders.ACCEPT_RANGES, "bytes");
        HttpRange range = range(request, etag);
        long from = range == null ? 0 : range.getRangeStart(file.size());
        long to = range == null ? file.size() : range.getRangeEnd(file.size()) + 1;
        if (range != null && from >= to) {
            response.setStatus(HttpServletResponse.SC_REQUESTED_RANGE_NOT_SATISFIABLE);
            response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + file.size());
            return;
        }
        try (InputStream in =
                contents.open(file.hash(), from, request.getMethod().equals("HEAD") ? from : to)) {
            if (range != null) {
                response.setStatus(HttpServletResponse.SC_PARTIAL_CONTENT);
                response.setHeader(HttpHeaders.CONTENT_RANGE, "bytes " + from + "-" + (to - 1) + "/" + file.size());
            }
            describe(file, response);
            response.setContentLengthLong(to - from);
            in.transferTo(response.getOutputStream());
        } catch (IOException e) {
            // Only the connection throws this, and a player drops it at every jump.
            LOG.debug("The client stopped reading file {}", file.id(), e);
        }
    }

    private static void describe(StoredFile file, HttpServletResponse response) {
        boolean shown = isVideo(file) || file.mediaType().startsWith("image/");
        // Under its own type, a script or style sheet could be loaded by a page that trusts this origin.
        response.setContentType(shown ? file.mediaType() : MediaType.APPLICATION_OCTET_STREAM_VALUE);
        var disposition = shown ? ContentDisposition.inline() : ContentDisposition.attachment();
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                disposition.filename(file.name(), UTF_8).build().toString());
    }

    private static boolean isVideo(StoredFile file) {
        return file.mediaType().startsWith("video/");
    }

    /** The one range that is asked for. HTTP lets a server answer anything else with the whole file. */
    private static @Nullable HttpRange range(HttpServletRequest request, String etag) {
        String condition = request.getHeader(HttpHeaders.IF_RANGE);
        if (condition != null && !condition.equals(etag)) {
            return null;
        }
        try {
            List<HttpRange> ranges = HttpRange.parseRanges(request.getHeader(HttpHeaders.RANGE));
            return ranges.size() == 1 ? ranges.get(0) : null;
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}

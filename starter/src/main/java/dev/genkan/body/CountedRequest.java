package dev.genkan.body;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.Part;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collection;

/** A request of unknown length, whose body fails once more than the limit has been read. */
final class CountedRequest extends HttpServletRequestWrapper {
    private final long limit;
    private long count;

    CountedRequest(HttpServletRequest request, long limit) {
        super(request);
        this.limit = limit;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        ServletInputStream body = super.getInputStream();
        return new ServletInputStream() {
            @Override
            public int read() throws IOException {
                int next = body.read();
                count(next < 0 ? 0 : 1);
                return next;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = body.read(buffer, offset, length);
                count(Math.max(read, 0));
                return read;
            }

            @Override
            public boolean isFinished() {
                return body.isFinished();
            }

            @Override
            public boolean isReady() {
                return body.isReady();
            }

            @Override
            public void setReadListener(ReadListener listener) {
                body.setReadListener(listener);
            }
        };
    }

    @Override
    public BufferedReader getReader() throws IOException {
        return new BufferedReader(
                new InputStreamReader(getInputStream(), requireNonNullElse(getCharacterEncoding(), "UTF-8")));
    }

    /** The container has read the parts by itself, within Spring's limit, so they can only be added up afterwards. */
    @Override
    public Collection<Part> getParts() throws IOException, ServletException {
        Collection<Part> parts = super.getParts();
        if (parts.stream().mapToLong(Part::getSize).sum() > limit + BodyFilter.MULTIPART_FRAME) {
            throw Sizes.tooLarge(limit);
        }
        return parts;
    }

    private void count(int bytes) {
        count += bytes;
        if (count > limit) {
            throw Sizes.tooLarge(limit);
        }
    }
}

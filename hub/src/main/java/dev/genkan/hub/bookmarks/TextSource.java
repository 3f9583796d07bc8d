package dev.genkan.hub.bookmarks;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The text of a file with every line ending as {@code \n}, and without byte order mark, NUL or the end-of-file mark of
 * DOS. It also limits how much a parser can take for one entry, and knows the progress.
 */
final class TextSource extends Reader {

    private static final double PROGRESS_STEP = 0.01;

    private final FileChannel channel;
    private final Reader decoded;
    private final long size;
    private long sinceLastEntry;
    private boolean started;
    private char previous;
    private double fraction;
    private double reported;

    TextSource(Path path, Charset charset) {
        try {
            size = Math.max(1, Files.size(path));
            channel = FileChannel.open(path);
            decoded = new InputStreamReader(Channels.newInputStream(channel), charset);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        if (sinceLastEntry > Limits.ENTRY) {
            throw Limits.entryTooLarge();
        }
        try {
            int count = 0;
            while (count == 0 && length > 0) {
                count = decoded.read(buffer, offset, length);
                count = count < 0 ? count : tidy(buffer, offset, count);
            }
            sinceLastEntry += count;
            fraction = Math.min(1, (double) channel.position() / size);
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Says that what has been read so far is no longer held in memory. */
    void release() {
        sinceLastEntry = 0;
    }

    /** Called between entries, not from {@link #read}, so that no parser catches what the sink throws. */
    void reportProgress(BookmarkSink sink) {
        if (fraction - reported >= PROGRESS_STEP) {
            reported = fraction;
            sink.progress(fraction);
        }
    }

    boolean endedWithLineBreak() {
        return previous == '\n' || previous == '\r';
    }

    @Override
    public void close() {
        try {
            decoded.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int tidy(char[] buffer, int offset, int count) {
        int kept = offset;
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            if (c == 0 || c == 0x1A || (c == '\uFEFF' && !started)) {
                continue;
            }
            if (c != '\n' || previous != '\r') {
                buffer[kept++] = c == '\r' ? '\n' : c;
            }
            previous = c;
            started = true;
        }
        return kept - offset;
    }
}

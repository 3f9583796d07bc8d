package dev.genkan.hub.bookmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/** All that reading one file gave. */
final class Reading implements BookmarkSink {

    final List<Bookmark> links = new ArrayList<>();
    final List<Place> places = new ArrayList<>();
    final List<String> skipped = new ArrayList<>();
    final List<Remark> warnings = new ArrayList<>();
    final List<Double> progress = new ArrayList<>();
    String format = "";

    static Reading of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Reading of(byte[] content) {
        Reading reading = new Reading();
        reading.format = readInto(reading, content);
        return reading;
    }

    static String readInto(BookmarkSink sink, byte[] content) {
        try {
            Path path = Files.write(Files.createTempFile("bookmarks", null), content);
            try {
                BookmarkFile file = BookmarkFile.open(path);
                file.read(sink);
                return file.format();
            } finally {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static UnreadableFile refusal(String text) {
        return refusal(text.getBytes(UTF_8));
    }

    static UnreadableFile refusal(byte[] content) {
        UnreadableFile refusal = catchThrowableOfType(UnreadableFile.class, () -> of(content));
        assertThat(refusal).as("a refusal").isNotNull();
        assertHasText(refusal.remark());
        return refusal;
    }

    static String fixture(String name) throws IOException {
        try (InputStream in = Reading.class.getResourceAsStream("/bookmarks/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static String netscape(String entries) {
        return "<!DOCTYPE NETSCAPE-Bookmark-file-1>\n<DL><p>\n" + entries + "\n</DL><p>\n";
    }

    Bookmark only() {
        assertThat(links).hasSize(1);
        return links.get(0);
    }

    List<String> warningKeys() {
        return warnings.stream().map(Remark::key).toList();
    }

    @Override
    public void accept(Place where, Bookmark bookmark) {
        places.add(where);
        links.add(bookmark);
    }

    @Override
    public void skip(Place where, Remark reason) {
        assertHasText(reason);
        skipped.add(where.unit() + " " + where.number() + " " + reason.key());
    }

    @Override
    public void warn(Place where, Remark remark) {
        assertHasText(remark);
        warnings.add(remark);
    }

    @Override
    public void progress(double fraction) {
        progress.add(fraction);
    }

    private static void assertHasText(Remark remark) {
        Properties texts = new Properties();
        try (InputStream in = Reading.class.getResourceAsStream("/genkan/texts/bookmarks.en.properties")) {
            texts.load(new InputStreamReader(in, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(texts).containsKey(remark.key());
        assertThat(MessageFormat.format(
                        texts.getProperty(remark.key()), remark.arguments().toArray()))
                .doesNotContainPattern("\\{\\d");
    }
}

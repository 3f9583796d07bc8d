package dev.genkan.hub.bookmarks;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Steps through a JSON file, and turns the parser's complaints into messages for people. */
final class JsonCursor implements AutoCloseable {

    private static final JsonFactory FACTORY = JsonFactory.builder()
            // Old Firefox wrote trailing commas; the others come from editing by hand.
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.ENTRY)
                    .maxNameLength(1000)
                    .build())
            .build();

    private final TextSource source;
    private final JsonParser parser;
    private boolean exhausted;

    JsonCursor(TextFile file) {
        source = file.open();
        parser = FACTORY.createParser(ObjectReadContext.empty(), new Reader() {
            @Override
            public int read(char[] buffer, int offset, int length) {
                // The parser limits what it keeps by itself, and may pass over an icon of any size.
                source.release();
                int count = source.read(buffer, offset, length);
                exhausted = count < 0;
                return count;
            }

            @Override
            public void close() {
                source.close();
            }
        });
    }

    /** The next token, which must exist. */
    JsonToken next() {
        JsonToken token = guarded(parser::nextToken);
        if (token == null) {
            throw UnreadableFile.damaged("bookmarks.cutOff");
        }
        return token;
    }

    /** Moves to the value of the object's next property and gives its name, or null at the object's end. */
    @Nullable
    String nextProperty() {
        if (next() == JsonToken.END_OBJECT) {
            return null;
        }
        String name = parser.currentName();
        next();
        return name;
    }

    /** Runs the action at the start of each object in the current array, and passes over anything else. */
    void forEachObject(Runnable action) {
        if (!isAt(JsonToken.START_ARRAY)) {
            skip();
            return;
        }
        while (next() != JsonToken.END_ARRAY) {
            if (isAt(JsonToken.START_OBJECT)) {
                action.run();
            } else {
                skip();
            }
        }
    }

    /** The current value as text; empty for null, and for an object or array, which is passed over. */
    String text() {
        if (parser.currentToken().isStructStart() || isAt(JsonToken.VALUE_NULL)) {
            skip();
            return "";
        }
        return Objects.requireNonNull(guarded(parser::getString));
    }

    /** The current value as tags, be it an array or text with separators. */
    List<String> tags(char separator) {
        if (!isAt(JsonToken.START_ARRAY)) {
            return Text.split(text(), separator);
        }
        long start = offset();
        List<String> tags = new ArrayList<>();
        while (next() != JsonToken.END_ARRAY) {
            tags.add(Text.trimmed(text()));
            if (offset() - start > Limits.ENTRY) {
                throw Limits.entryTooLarge();
            }
        }
        return tags.stream().filter(tag -> !tag.isEmpty()).toList();
    }

    void skip() {
        guarded(parser::skipChildren);
    }

    /** Two files pasted into one must not be read as only the first. */
    void expectEnd() {
        if (guarded(parser::nextToken) != null) {
            throw broken();
        }
    }

    boolean isAt(JsonToken token) {
        return parser.hasToken(token);
    }

    boolean isInProperty(String property) {
        return property.equals(parser.currentName());
    }

    int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    long offset() {
        return parser.currentLocation().getCharOffset();
    }

    void reportProgress(BookmarkSink sink) {
        source.reportProgress(sink);
    }

    @Override
    public void close() {
        parser.close();
    }

    private <T> @Nullable T guarded(Supplier<@Nullable T> step) {
        try {
            return step.get();
        } catch (StreamConstraintsException e) {
            Limits.checkDepth(depth() / 2);
            throw Limits.entryTooLarge();
        } catch (JacksonException e) {
            throw exhausted ? UnreadableFile.damaged("bookmarks.cutOff") : broken();
        }
    }

    private UnreadableFile broken() {
        return UnreadableFile.damaged(
                "bookmarks.brokenJson", parser.currentLocation().getLineNr());
    }
}

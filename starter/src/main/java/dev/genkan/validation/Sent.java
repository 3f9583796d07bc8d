package dev.genkan.validation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.genkan.Internal;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/**
 * A field of an update, in which absent differs from null: absent leaves the value alone, null clears it. Put rules on
 * the type argument, as in {@code Sent<@NotBlank String> name}; they apply only to what was sent.
 *
 * @param <T> the type of the value
 */
@JsonDeserialize(using = Sent.Reader.class)
public final class Sent<T> {
    private final boolean present;
    private final @Nullable T value;

    private Sent(boolean present, @Nullable T value) {
        this.present = present;
        this.value = value;
    }

    /** A field that was left out. */
    public static <T> Sent<T> absent() {
        return new Sent<>(false, null);
    }

    /** A field that was sent, perhaps as null. */
    public static <T> Sent<T> of(@Nullable T value) {
        return new Sent<>(true, value);
    }

    /** Whether the field was sent. */
    public boolean isPresent() {
        return present;
    }

    /** The new value: what was sent, which may be null, or else the current one. */
    public @Nullable T orElse(@Nullable T current) {
        return present ? value : current;
    }

    /** The new value of a field that cannot be null: the current one if absent, the cleared one if sent as null. */
    public T orElse(T current, T cleared) {
        return present ? requireNonNullElse(value, cleared) : current;
    }

    /** Normalises a value that was sent and is not null. */
    public <R> Sent<R> map(Function<T, @Nullable R> normalise) {
        return new Sent<>(present, value == null ? null : normalise.apply(value));
    }

    /** Runs the action on a value that was sent and is not null. */
    public void ifValue(Consumer<T> action) {
        if (value != null) {
            action.accept(value);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sent<?> sent && present == sent.present && Objects.equals(value, sent.value);
    }

    @Override
    public int hashCode() {
        return Objects.hash(present, value);
    }

    @Override
    public String toString() {
        return present ? String.valueOf(value) : "(absent)";
    }

    /** Lets Jackson tell absent from null. */
    @Internal
    public static final class Reader extends ValueDeserializer<Sent<?>> {
        private final @Nullable ValueDeserializer<Object> content;

        public Reader() {
            this(null);
        }

        private Reader(@Nullable ValueDeserializer<Object> content) {
            this.content = content;
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new Reader(
                    context.findContextualValueDeserializer(property.getType().containedType(0), property));
        }

        @Override
        public Sent<?> deserialize(JsonParser parser, DeserializationContext context) {
            return of(requireNonNull(content).deserialize(parser, context));
        }

        @Override
        public Object getNullValue(DeserializationContext context) {
            return of(null);
        }

        @Override
        public Object getAbsentValue(DeserializationContext context) {
            return absent();
        }
    }

    /** Lets Jakarta Validation reach the value. */
    @Internal
    public static final class Extractor implements ValueExtractor<Sent<@ExtractedValue ?>> {
        @Override
        public void extractValues(Sent<?> sent, ValueReceiver receiver) {
            if (sent.present) {
                receiver.value(null, sent.value);
            }
        }
    }
}

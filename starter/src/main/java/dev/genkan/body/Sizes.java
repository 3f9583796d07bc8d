package dev.genkan.body;

import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** Sizes as people read them. */
public final class Sizes {
    private Sizes() {}

    /** Such as "200 MB", in the reader's language. */
    public static Message describe(long bytes) {
        DataSize size = DataSize.ofBytes(bytes);
        if (size.toGigabytes() > 0) {
            return Message.of("size.gigabytes", Math.round(size.toMegabytes() / 102.4) / 10.0);
        }
        return size.toMegabytes() > 0
                ? Message.of("size.megabytes", Math.round(size.toKilobytes() / 102.4) / 10.0)
                : Message.of("size.kilobytes", Math.max(1, size.toKilobytes()));
    }

    /** The 413 refusal that gives the limit. */
    public static Refusal tooLarge(long limit) {
        return Refusal.of(HttpStatus.CONTENT_TOO_LARGE, "TOO_LARGE", describe(limit));
    }
}

package dev.genkan.hub.bookmarks;

import dev.genkan.problem.Refusal;
import org.springframework.http.HttpStatus;

/** The file cannot be imported. The remark names the cause and the fix. */
public final class UnreadableFile extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Remark remark;
    private final boolean unknownFormat;

    private UnreadableFile(Remark remark, boolean unknownFormat) {
        super(remark.key() + " " + remark.arguments());
        this.remark = remark;
        this.unknownFormat = unknownFormat;
    }

    static UnreadableFile unknown(String key, Object... arguments) {
        return new UnreadableFile(Remark.of(key, arguments), true);
    }

    static UnreadableFile damaged(String key, Object... arguments) {
        return new UnreadableFile(Remark.of(key, arguments), false);
    }

    /** What to answer the sender. */
    public Refusal refusal() {
        return unknownFormat
                ? new Refusal(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "UNKNOWN_FORMAT", remark.message())
                : new Refusal(HttpStatus.BAD_REQUEST, "UNREADABLE_FILE", remark.message()).at("file");
    }

    public Remark remark() {
        return remark;
    }

    /** True for the wrong kind of file, false for a known kind that is damaged or ambiguous. */
    public boolean unknownFormat() {
        return unknownFormat;
    }
}

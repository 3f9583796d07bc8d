package dev.genkan.hub.bookmarks;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a bookmark file, before any rule of the product is applied. Missing text is empty.
 *
 * @param url as the file gives it, of any scheme
 * @param note the owner's own remarks, where the format keeps them apart from the description
 * @param tags the file's own tags, in its order and case
 * @param folders outermost first
 */
public record Bookmark(
        String url,
        String title,
        String description,
        String note,
        List<String> tags,
        List<String> folders,
        @Nullable Instant added,
        boolean unread,
        boolean archived,
        boolean pinned) {}

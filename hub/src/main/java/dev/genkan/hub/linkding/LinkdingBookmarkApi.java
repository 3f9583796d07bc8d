package dev.genkan.hub.linkding;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.genkan.body.BodyLimit;
import dev.genkan.guard.Public;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.preview.Previews;
import dev.genkan.identity.CurrentUser;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.site.Site;
import dev.genkan.validation.Normalise;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Every path is served with and without its last slash, as some clients leave it out. */
@RestController
@RequestMapping(Linkding.API + "/bookmarks")
@RateLimit(Linkding.RATE_LIMIT)
@BodyLimit("${genkan.max-body-size:1MB}")
class LinkdingBookmarkApi {
    private final Bookmarks bookmarks;
    private final BookmarkEdits edits;
    private final PageReads pages;
    private final Site site;

    record LinkdingCheck(
            @Nullable LinkdingBookmark bookmark,
            LinkdingMetadata metadata,
            @JsonProperty("auto_tags") List<String> autoTags) {}

    /**
     * What a page says of itself.
     *
     * @param url exactly as it was asked for: the extension's cache is keyed by it
     */
    record LinkdingMetadata(
            String url,
            @Nullable String title,
            @Nullable String description,
            @JsonProperty("preview_image") @Nullable String previewImage) {}

    LinkdingBookmarkApi(Bookmarks bookmarks, BookmarkEdits edits, PageReads pages, Site site) {
        this.bookmarks = bookmarks;
        this.edits = edits;
        this.pages = pages;
        this.site = site;
    }

    @GetMapping({"", "/"})
    LinkdingList<LinkdingBookmark> listActive(
            CurrentUser user,
            @ParameterObject BookmarkFilter filter,
            @ParameterObject Window window,
            HttpServletRequest request) {
        return list(Linkding.owner(user), false, filter, window, request);
    }

    @GetMapping({"/archived", "/archived/"})
    LinkdingList<LinkdingBookmark> listArchived(
            CurrentUser user,
            @ParameterObject BookmarkFilter filter,
            @ParameterObject Window window,
            HttpServletRequest request) {
        return list(Linkding.owner(user), true, filter, window, request);
    }

    /** Collections are private, so nothing is shared. */
    @GetMapping({"/shared", "/shared/"})
    @Public
    LinkdingList<LinkdingBookmark> listShared() {
        return new LinkdingList<>(0, null, null, List.of());
    }

    @GetMapping({"/check", "/check/"})
    LinkdingCheck check(
            CurrentUser user,
            @RequestParam(defaultValue = "") String url,
            @RequestParam(name = "ignore_cache", defaultValue = "") String ignoreCache) {
        Owner owner = Linkding.owner(user);
        Previews.Preview page = pages.read(owner, url.strip(), ignoreCache.equals("true"));
        return new LinkdingCheck(
                bookmarks
                        .withAddress(owner, url.strip())
                        .map(LinkdingBookmark::of)
                        .orElse(null),
                new LinkdingMetadata(
                        url, Normalise.blankToNull(page.title()), Normalise.blankToNull(page.description()), null),
                List.of());
    }

    /** 201 also for an address that is saved already: that is how the extension edits. */
    @PostMapping({"", "/"})
    @ResponseStatus(HttpStatus.CREATED)
    @BookmarkBody
    LinkdingBookmark save(
            CurrentUser user,
            @RequestParam(name = "disable_scraping", required = false) @Nullable String disableScraping,
            HttpServletRequest request)
            throws IOException {
        return LinkdingBookmark.of(
                edits.save(Linkding.owner(user), BookmarkValues.of(Fields.of(request)), disableScraping == null));
    }

    @GetMapping({"/{id}", "/{id}/"})
    LinkdingBookmark get(CurrentUser user, @PathVariable long id) {
        return LinkdingBookmark.of(bookmarks.get(Linkding.owner(user), id));
    }

    @PutMapping({"/{id}", "/{id}/"})
    @BookmarkBody
    LinkdingBookmark replace(CurrentUser user, @PathVariable long id, HttpServletRequest request) throws IOException {
        Fields fields = Fields.of(request);
        BookmarkValues values = BookmarkValues.of(fields);
        values.requiredUrl();
        // A form has no empty list: Linkdy leaves the field out when the last tag is removed.
        return LinkdingBookmark.of(
                edits.update(Linkding.owner(user), id, fields.isForm() ? values.withNoTagsUnlessSent() : values));
    }

    @PatchMapping({"/{id}", "/{id}/"})
    @BookmarkBody
    LinkdingBookmark update(CurrentUser user, @PathVariable long id, HttpServletRequest request) throws IOException {
        return LinkdingBookmark.of(edits.update(Linkding.owner(user), id, BookmarkValues.of(Fields.of(request))));
    }

    @DeleteMapping({"/{id}", "/{id}/"})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(CurrentUser user, @PathVariable long id) {
        edits.delete(Linkding.owner(user), id);
    }

    @PostMapping({"/{id}/archive", "/{id}/archive/"})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void archive(CurrentUser user, @PathVariable long id) {
        edits.setArchived(Linkding.owner(user), id, true);
    }

    @PostMapping({"/{id}/unarchive", "/{id}/unarchive/"})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void unarchive(CurrentUser user, @PathVariable long id) {
        edits.setArchived(Linkding.owner(user), id, false);
    }

    private LinkdingList<LinkdingBookmark> list(
            Owner owner, boolean archived, BookmarkFilter filter, Window window, HttpServletRequest request) {
        return window.of(
                bookmarks.matching(owner, archived, filter),
                ids -> bookmarks.load(owner, ids).map(LinkdingBookmark::of),
                site,
                request);
    }
}

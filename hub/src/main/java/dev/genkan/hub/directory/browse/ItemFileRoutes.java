package dev.genkan.hub.directory.browse;

import dev.genkan.guard.Public;
import dev.genkan.hub.directory.Directory;
import dev.genkan.hub.directory.item.Item;
import dev.genkan.hub.directory.item.ItemFiles;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.rights.ContentPermissions;
import dev.genkan.identity.CurrentUser;
import dev.genkan.page.Page;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves a file to visitors while a public text names it, and otherwise only to its owner and to staff. */
@RestController
class ItemFileRoutes {
    private final Directory directory;
    private final ItemFiles files;
    private final Items items;
    private final Showcase showcase;

    ItemFileRoutes(Directory directory, ItemFiles files, Items items, Showcase showcase) {
        this.directory = directory;
        this.files = files;
        this.items = items;
        this.showcase = showcase;
    }

    @GetMapping("/api/directory/files/{id}")
    @Public
    @RateLimit(RateLimit.NONE)
    void file(Page page, @PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        if (files.use(id).filter(use -> maySee(page, id, use)).isEmpty()) {
            throw Refusal.notFound();
        }
        files.send(id, request, response);
    }

    private boolean maySee(Page page, String id, ItemFiles.Use use) {
        String userId = page.user().map(CurrentUser::id).orElse("");
        if (use.itemId() == null) {
            return use.uploaderId().equals(userId);
        }
        if (page.may(ContentPermissions.ITEMS_READ) || page.may(ContentPermissions.ITEMS_REVIEW)) {
            return true;
        }
        Item item = items.get(use.itemId());
        return directory.isOpen()
                && (userId.equals(item.ownerId())
                        || (item.isPublic()
                                && showcase.present(item).content().files().contains(id)));
    }
}

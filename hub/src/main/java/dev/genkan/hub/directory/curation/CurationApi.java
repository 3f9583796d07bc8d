package dev.genkan.hub.directory.curation;

import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.item.ItemDetails;
import dev.genkan.hub.directory.item.ItemPatch;
import dev.genkan.hub.directory.item.ItemQuery;
import dev.genkan.hub.directory.item.Items;
import dev.genkan.hub.directory.item.NewItem;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import jakarta.validation.Valid;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/admin/items")
class CurationApi {
    private final Curation curation;
    private final Items items;

    CurationApi(Curation curation, Items items) {
        this.curation = curation;
        this.items = items;
    }

    @GetMapping
    @RequirePermission("items:read")
    Listing<ItemDetails> list(@Valid @ParameterObject ItemQuery query, Paging paging) {
        return items.page(query.selection(), paging).map(ItemDetails::of);
    }

    @GetMapping("/{id}")
    @RequirePermission("items:read")
    ItemDetails get(@PathVariable String id) {
        return ItemDetails.of(items.get(id));
    }

    @PostMapping
    @RequirePermission("items:create")
    @ResponseStatus(HttpStatus.CREATED)
    ItemDetails create(@Valid @RequestBody NewItem item) {
        return ItemDetails.of(curation.create(item.content()));
    }

    @PatchMapping("/{id}")
    @RequirePermission("items:update")
    ItemDetails edit(@PathVariable String id, @Valid @RequestBody ItemPatch patch) {
        return ItemDetails.of(curation.edit(id, patch::over));
    }

    @PutMapping("/{id}/company")
    @RequirePermission("items:update")
    ItemDetails setCompany(@PathVariable String id, @RequestBody Curation.Belonging belonging) {
        return ItemDetails.of(curation.setCompany(id, belonging));
    }

    @DeleteMapping("/{id}")
    @RequirePermission("items:delete")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        curation.delete(id);
    }

    @PostMapping("/{id}/restore")
    @RequirePermission("items:delete")
    ItemDetails restore(@PathVariable String id) {
        return ItemDetails.of(curation.restore(id));
    }
}

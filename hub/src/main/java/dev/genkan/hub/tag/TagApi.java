package dev.genkan.hub.tag;

import dev.genkan.hub.collection.Move;
import dev.genkan.hub.collection.Owner;
import dev.genkan.paging.Listing;
import dev.genkan.paging.Paging;
import jakarta.validation.Valid;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/tags")
class TagApi {
    private final Tags tags;

    TagApi(Tags tags) {
        this.tags = tags;
    }

    @GetMapping
    Listing<Tag> list(Owner owner, Paging paging) {
        return tags.list(owner, paging);
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Tag create(Owner owner, @Valid @RequestBody TagValues values) {
        return tags.create(owner, values).value();
    }

    @GetMapping("/{id}")
    Tag get(Owner owner, @PathVariable long id) {
        return tags.get(owner, id);
    }

    @PatchMapping("/{id}")
    Tag update(Owner owner, @PathVariable long id, @Valid @RequestBody TagValues values) {
        return tags.update(owner, id, values).value();
    }

    @PostMapping("/{id}/move")
    Tag move(Owner owner, @PathVariable long id, @Valid @RequestBody Move move) {
        return tags.move(owner, id, move).value();
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(Owner owner, @PathVariable long id, @RequestParam(defaultValue = "false") boolean withCards) {
        tags.delete(owner, id, withCards);
    }
}

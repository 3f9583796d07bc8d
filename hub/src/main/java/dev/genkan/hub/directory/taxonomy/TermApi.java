package dev.genkan.hub.directory.taxonomy;

import dev.genkan.guard.RequirePermission;
import dev.genkan.hub.directory.NameFilter;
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
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/admin")
class TermApi {
    private final Terms terms;
    private final TermEdits edits;

    TermApi(Terms terms, TermEdits edits) {
        this.terms = terms;
        this.edits = edits;
    }

    @GetMapping("/categories")
    @RequirePermission("categories:read")
    Listing<Term> categories(@Valid @ParameterObject NameFilter filter, Paging paging) {
        return terms.list(Kind.CATEGORY, filter, paging);
    }

    @PostMapping("/categories")
    @RequirePermission("categories:create")
    @ResponseStatus(HttpStatus.CREATED)
    Term createCategory(@Valid @RequestBody TermEdits.Values values) {
        return edits.create(Kind.CATEGORY, values);
    }

    @PatchMapping("/categories/{id}")
    @RequirePermission("categories:update")
    Term updateCategory(@PathVariable String id, @Valid @RequestBody TermEdits.Patch patch) {
        return edits.update(Kind.CATEGORY, id, patch);
    }

    @DeleteMapping("/categories/{id}")
    @RequirePermission("categories:delete")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteCategory(@PathVariable String id) {
        edits.delete(Kind.CATEGORY, id);
    }

    @GetMapping("/tags")
    @RequirePermission("tags:read")
    Listing<Term> tags(@Valid @ParameterObject NameFilter filter, Paging paging) {
        return terms.list(Kind.TAG, filter, paging);
    }

    @PostMapping("/tags")
    @RequirePermission("tags:create")
    @ResponseStatus(HttpStatus.CREATED)
    Term createTag(@Valid @RequestBody TermEdits.Values values) {
        return edits.create(Kind.TAG, values);
    }

    @PatchMapping("/tags/{id}")
    @RequirePermission("tags:update")
    Term updateTag(@PathVariable String id, @Valid @RequestBody TermEdits.Patch patch) {
        return edits.update(Kind.TAG, id, patch);
    }

    @DeleteMapping("/tags/{id}")
    @RequirePermission("tags:delete")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteTag(@PathVariable String id) {
        edits.delete(Kind.TAG, id);
    }
}

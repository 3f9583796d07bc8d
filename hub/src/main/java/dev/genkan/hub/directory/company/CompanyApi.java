package dev.genkan.hub.directory.company;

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
@RequestMapping("/api/admin/companies")
class CompanyApi {
    private final Companies companies;

    CompanyApi(Companies companies) {
        this.companies = companies;
    }

    @GetMapping
    @RequirePermission("items:read")
    Listing<Company> list(@Valid @ParameterObject NameFilter filter, Paging paging) {
        return companies.list(filter, paging);
    }

    @GetMapping("/{id}")
    @RequirePermission("items:read")
    Company get(@PathVariable String id) {
        return companies.get(id);
    }

    @PostMapping
    @RequirePermission("items:create")
    @ResponseStatus(HttpStatus.CREATED)
    Company create(@Valid @RequestBody CompanyValues values) {
        return companies.create(values);
    }

    @PatchMapping("/{id}")
    @RequirePermission("items:update")
    Company update(@PathVariable String id, @Valid @RequestBody CompanyPatch patch) {
        return companies.update(id, patch);
    }

    @DeleteMapping("/{id}")
    @RequirePermission("items:delete")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable String id) {
        companies.delete(id);
    }
}

package dev.genkan.hub.appearance;

import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.References;
import dev.genkan.page.Page;
import jakarta.validation.Valid;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@RestController
class AppearanceApi {
    private final Appearances appearances;

    AppearanceApi(Appearances appearances) {
        this.appearances = appearances;
    }

    @GetMapping("/api/appearance")
    Map<String, Appearance> get(Owner owner) {
        return appearances.of(owner);
    }

    @PatchMapping("/api/appearance/{theme}")
    Appearance update(Owner owner, @PathVariable String theme, @Valid @RequestBody Appearance.Values values) {
        return appearances.update(owner, theme, values).value();
    }

    @GetMapping("/appearance.css")
    ResponseEntity<String> stylesheet(Owner owner, Page page) {
        return Stylesheet.of(appearances.of(owner), id -> page.url(References.file(id)));
    }
}

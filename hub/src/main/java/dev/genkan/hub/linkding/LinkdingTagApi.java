package dev.genkan.hub.linkding;

import dev.genkan.body.BodyLimit;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.collection.Steps;
import dev.genkan.hub.tag.Tag;
import dev.genkan.hub.tag.TagValues;
import dev.genkan.hub.tag.Tags;
import dev.genkan.identity.CurrentUser;
import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimit;
import dev.genkan.site.Site;
import dev.genkan.storage.Database;
import dev.genkan.validation.Normalise;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Linkding.API + "/tags")
@RateLimit(Linkding.RATE_LIMIT)
@BodyLimit("${genkan.max-body-size:1MB}")
class LinkdingTagApi {
    private final Database database;
    private final Steps steps;
    private final Tags tags;
    private final Site site;

    LinkdingTagApi(Database database, Steps steps, Tags tags, Site site) {
        this.database = database;
        this.steps = steps;
        this.tags = tags;
        this.site = site;
    }

    @GetMapping({"", "/"})
    LinkdingList<LinkdingTag> list(CurrentUser user, @ParameterObject Window window, HttpServletRequest request) {
        List<TagNames.Stored> all =
                TagNames.read(database, Linkding.owner(user)).all();
        return window.of(all, part -> part.stream().map(TagNames.Stored::shown), site, request);
    }

    @GetMapping({"/{id}", "/{id}/"})
    LinkdingTag get(CurrentUser user, @PathVariable long id) {
        return TagNames.read(database, Linkding.owner(user)).all().stream()
                .filter(tag -> tag.id() == id)
                .findFirst()
                .orElseThrow(Refusal::notFound)
                .shown();
    }

    /** 201 also for a name that is there already. */
    @PostMapping({"", "/"})
    @ResponseStatus(HttpStatus.CREATED)
    @RequestBody(content = @Content(schema = @Schema(implementation = LinkdingTag.class)))
    LinkdingTag create(CurrentUser user, HttpServletRequest request) throws IOException {
        String name = TagNames.shown(Normalise.trim(Fields.of(request).text("name", Tag.LONGEST_NAME)));
        if (Normalise.key(name).isEmpty()) {
            throw Refusal.invalid("name", "validation.required");
        }
        Owner owner = Linkding.owner(user);
        return steps.whileStill(
                owner.id(),
                () -> TagNames.read(database, owner)
                        .meantBy(name)
                        .map(TagNames.Stored::shown)
                        .orElseGet(() -> get(
                                user,
                                tags.create(owner, TagValues.named(name))
                                        .value()
                                        .id())));
    }

    @DeleteMapping({"/{id}", "/{id}/"})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(CurrentUser user, @PathVariable long id) {
        tags.delete(Linkding.owner(user), id, false);
    }
}

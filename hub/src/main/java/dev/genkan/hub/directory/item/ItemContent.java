package dev.genkan.hub.directory.item;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.directory.taxonomy.Term;
import dev.genkan.secret.RandomTokens;
import dev.genkan.validation.Normalise;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * What an item says, and what is reviewed as one.
 *
 * @param icon the id of a file, as are the images and the video
 */
public record ItemContent(
        String name,
        String url,
        String description,
        List<String> category,
        List<String> tags,
        String license,
        String sourceUrl,
        @Nullable String icon,
        List<String> images,
        @Nullable String video,
        @Nullable ItemLocation location) {

    public static final ItemContent EMPTY =
            new ItemContent("", "", "", List.of(), List.of(), "", "", null, List.of(), null, null);

    public ItemContent {
        category = Term.tidyAll(category);
        tags = Term.tidyAll(tags);
        icon = Normalise.blankToNull(icon);
        images = Normalise.list(images);
        video = Normalise.blankToNull(video);
        location = ItemLocation.unlessEmpty(location);
    }

    /** The host, as people say it. */
    public String site() {
        return WebAddress.parse(url).map(WebAddress::site).orElse("");
    }

    /** Equal for two spellings of one address. */
    public String matchKey() {
        return RandomTokens.digest(WebAddress.parse(url).orElseThrow().normalised());
    }

    public List<String> files() {
        return Stream.concat(Stream.of(icon, video).filter(Objects::nonNull), images.stream())
                .toList();
    }

    public Optional<Point> point() {
        return Optional.ofNullable(location).flatMap(ItemLocation::point);
    }

    public ItemContent withoutVideo() {
        return new ItemContent(
                name, url, description, category, tags, license, sourceUrl, icon, images, null, location);
    }

    ItemContent withTerms(List<String> categories, List<String> tagNames) {
        return new ItemContent(
                name, url, description, categories, tagNames, license, sourceUrl, icon, images, video, location);
    }

    /** This with every field that differs between the two set as in the second. */
    ItemContent withEdit(ItemContent before, ItemContent after) {
        ObjectNode merged = JsonMapper.shared().valueToTree(this);
        JsonNode old = JsonMapper.shared().valueToTree(before);
        JsonMapper.shared().valueToTree(after).forEachEntry((field, value) -> {
            if (!value.equals(old.get(field))) {
                merged.set(field, value);
            }
        });
        return JsonMapper.shared().treeToValue(merged, ItemContent.class);
    }
}

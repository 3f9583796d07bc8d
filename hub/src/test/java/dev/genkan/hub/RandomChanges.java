package dev.genkan.hub;

import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Changes of every kind to one user's collection, the same for the same seed. */
public final class RandomChanges {
    private final Client user;
    private final Random random;
    private final List<String> files;
    private List<String> cards = List.of();
    private List<String> tags = List.of();

    public RandomChanges(Client user, long seed) {
        this.user = user;
        this.random = new Random(seed);
        this.files = IntStream.range(2, 5)
                .mapToObj(size -> Visits.picture(user, size))
                .toList();
    }

    public void makeOne() {
        cards = user.get("/api/cards").items("id");
        tags = user.get("/api/tags").items("id");
        List<Supplier<Answer>> changes = List.of(
                this::addSite,
                this::addSite,
                this::addNote,
                this::addSocial,
                this::edit,
                this::editSite,
                this::editSite,
                this::move,
                this::move,
                this::bulk,
                this::bulk,
                this::changeTag,
                this::changeTag,
                this::seldom);
        Answer answer = any(changes).get();
        assertThat(answer.status()).as("%s", answer).isIn(200, 201, 204, 400, 404, 409);
    }

    private Answer addSite() {
        return user.post("/api/cards", Map.of("url", "https://example.org/" + random.nextInt(60), "tags", tagNames()));
    }

    private Answer addNote() {
        String content = "# 笔记 %d\n![a](%s) [b](/cards/%s)".formatted(random.nextInt(5), any(files), id(cards));
        return user.post("/api/cards", Map.of("type", "note", "content", content, "tags", tagNames()));
    }

    private Answer addSocial() {
        return user.post(
                "/api/cards",
                Map.of(
                        "type",
                        any(List.of("qq", "wechat")),
                        "identity",
                        "id" + random.nextInt(9),
                        "qrImage",
                        any(files)));
    }

    private Answer edit() {
        return user.patch(
                "/api/cards/" + id(cards),
                Map.of(
                        "name",
                        "名 " + random.nextInt(),
                        "pinned",
                        random.nextInt(3) == 0,
                        "icon",
                        any(files),
                        "tags",
                        tagNames()));
    }

    private Answer editSite() {
        return user.patch(
                "/api/cards/" + id(user.get("/api/cards?type=site").items("id")),
                Map.of(
                        "related",
                        random.ints(random.nextInt(3)).mapToObj(n -> id(cards)).toList(),
                        "todos",
                        List.of(Map.of("text", "do " + random.nextInt(), "done", random.nextBoolean())),
                        "alternates",
                        List.of(Map.of("url", "http://attic/" + random.nextInt(9)))));
    }

    private Answer move() {
        if (random.nextBoolean()) {
            return user.post("/api/cards/" + id(cards) + "/move", Map.of("before", id(cards)));
        }
        String tag = id(tags);
        List<String> inTag = user.get("/api/cards?tag=" + tag).items("id");
        return user.post("/api/cards/" + id(inTag) + "/move", Map.of("after", id(inTag), "tag", tag));
    }

    private Answer bulk() {
        return user.post(
                "/api/cards/bulk",
                Map.of(
                        "ids",
                        List.of(id(cards), id(cards)),
                        "action",
                        any(List.of("tag", "untag", "move", "delete")),
                        "tags",
                        tagNames()));
    }

    private Answer changeTag() {
        String tag = "/api/tags/" + id(tags);
        return switch (random.nextInt(4)) {
            case 0 ->
                user.patch(
                        tag,
                        Map.of(
                                "name",
                                "Tag " + random.nextInt(9),
                                "logo",
                                any(files),
                                "color",
                                "#00aa0" + random.nextInt(9)));
            case 1 -> user.post(tag + "/move", Map.of("before", id(tags)));
            case 2 -> user.post("/api/tags", Map.of("name", "empty " + random.nextInt(9)));
            default -> user.delete(tag + "?withCards=" + random.nextBoolean());
        };
    }

    private Answer seldom() {
        return switch (random.nextInt(3)) {
            case 0 -> user.delete("/api/cards/" + id(cards));
            case 1 ->
                user.patch(
                        "/api/appearance/" + any(List.of("light", "dark")),
                        Map.of("wallpaper", any(files), "overlay", random.nextInt(100)));
            default ->
                Visits.upload(
                        user,
                        "mode=" + any(List.of("incremental", "overwrite", "overwrite", "clean")),
                        Visits.links(1 + random.nextInt(9), "TAGS=\"" + String.join(",", tagNames()) + "\""));
        };
    }

    private List<String> tagNames() {
        return random.ints(random.nextInt(4), 0, 6).mapToObj(n -> "tag " + n).toList();
    }

    private String id(List<String> ids) {
        return ids.isEmpty() ? "0" : any(ids);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

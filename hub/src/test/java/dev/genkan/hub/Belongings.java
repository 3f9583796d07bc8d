package dev.genkan.hub;

import dev.genkan.hub.directory.Listings;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** One of everything that a user can own. */
final class Belongings {
    /** Valid for every route, so that a refusal is about the id. */
    static final Map<String, Object> BODY =
            Map.of("name", "taken over", "url", "https://example.org/", "confirmPassword", Server.PASSWORD);

    private Belongings() {}

    /** The ids, by the word that stands before them in paths. */
    static Map<String, String> of(Client owner) {
        Map<String, String> ids = new HashMap<>();
        ids.put("cards", Visits.save(owner, "mine", "https://example.org/mine", "own"));
        ids.put("bookmarks", ids.get("cards"));
        ids.put("tags", Visits.tagId(owner, "own"));
        ids.put("tokens", owner.post("/api/user/tokens", Map.of("name", "mine")).id());
        ids.put("sessions", owner.get("/api/user/sessions").items("id").get(0));
        owner.upload("/api/user/avatar", "me.png", Pictures.png(4, 4)).expect(201);
        ids.put("users", owner.id());
        ids.put("history", owner.get("/api/history").items("id").get(0));
        String file = owner.upload("/api/assets", "a.txt", new byte[] {1}, "kind", "attachment")
                .id();
        List.of("assets", "img", "file").forEach(noun -> ids.put(noun, file));
        ids.put("passkeys", passkey(owner));
        ids.put("items", Listings.listed(Visits.hub(Storage.SQLITE), owner, Listings.item("mine")));
        ids.put(
                "sponsor-ads",
                owner.post("/api/client/sponsor-ads", Map.of("itemId", ids.get("items"), "interval", "weekly"))
                        .id());
        return ids;
    }

    static Object state(Client owner) {
        return Stream.of(
                        "/api/cards",
                        "/api/tags",
                        "/api/user/tokens",
                        "/api/user/passkeys",
                        "/api/history",
                        "/api/client/items",
                        "/api/client/sponsor-ads")
                .map(path -> owner.get(path).expect(200).text())
                .toList();
    }

    /** Only its row, as a real one takes an authenticator. */
    private static String passkey(Client owner) {
        String id = UUID.randomUUID().toString();
        Visits.hub(Storage.SQLITE)
                .bean(Database.class)
                .update(
                        "INSERT INTO genkan_passkey VALUES (?, ?, 'mine', ?, ?, '', 0, 0, NULL)",
                        id,
                        owner.id(),
                        id,
                        new byte[1]);
        return id;
    }
}

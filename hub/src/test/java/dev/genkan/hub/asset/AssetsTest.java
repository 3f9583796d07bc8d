package dev.genkan.hub.asset;

import static dev.genkan.hub.Visits.hub;
import static dev.genkan.hub.Visits.newUser;
import static dev.genkan.hub.Visits.note;
import static dev.genkan.hub.Visits.picture;
import static dev.genkan.hub.Visits.save;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.genkan.hub.Hub;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Pictures;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssetsTest {
    @OnBothDatabases
    void aFileStaysWhileARowOrAStepRefersToIt(Storage storage) {
        try (Server server = Server.start(Hub.class, storage.fresh())) {
            Client user = server.newUser();
            Runnable collect = () -> server.bean(UnusedFiles.class)
                    .collect(server.clock().instant().plus(Duration.ofDays(3)));
            String replaced = picture(user, 2);
            String cancelled = picture(user, 3);
            String avatar = user.upload("/api/user/avatar", "me.png", Pictures.png(4, 4))
                    .json()
                    .get("url")
                    .asString();
            String id = note(user, "n", "![](" + replaced + ")");
            user.patch("/api/cards/" + id, Map.of("content", "none")).expect(200);
            server.bean(UnusedFiles.class).collect(server.clock().instant());
            user.get(cancelled).expect(200);

            collect.run();

            user.get(cancelled).expect(404);
            user.get(replaced).expect(200);
            user.get(avatar).expect(200);

            // Both steps are undone, and a new one ends the way back to them.
            user.post("/api/history/0/restore", Map.of()).expect(204);
            collect.run();
            user.get(replaced).expect(200);
            save(user, "other", "https://example.org/");
            collect.run();
            user.get(replaced).expect(404);
        }
    }

    @Test
    void isServedUnderThreePathsToItsOwnerAlone() {
        Client user = newUser(Storage.SQLITE);
        String id = user.upload("/api/assets", "a.html", "<script>".getBytes(UTF_8), "kind", "attachment")
                .expect(201)
                .id();

        for (String path :
                List.of("/api/assets/" + id + "/file", "/api/note-cards/img/" + id, "/api/note-cards/file/" + id)) {
            assertThat(user.get(path).expect(200).header("Content-Disposition")).startsWith("attachment");
            hub(Storage.SQLITE).admin().get(path).expect(404);
        }
        user.upload("/api/assets", "a.png", "<script>".getBytes(UTF_8), "kind", "icon")
                .expect(415);
        user.upload("/api/assets", "a.png", Pictures.png(1, 1), "kind", "avatar")
                .expect(400);
    }
}

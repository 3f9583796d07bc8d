package dev.genkan.mailbox;

import dev.genkan.account.Accounts;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Inbox;
import dev.genkan.testsupport.ReceivedMail;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.example.host.Host;

/** Applications with a mail server, shared by this package's tests. */
final class Mailed {
    static final Inbox INBOX = new Inbox();
    static final String NEW_PASSWORD = "Other-Lantern-77";

    private static final Map<Storage, Server> SERVERS = new EnumMap<>(Storage.class);

    private Mailed() {}

    static synchronized Server on(Storage storage) {
        return SERVERS.computeIfAbsent(storage, unused -> {
            List<String> settings = new ArrayList<>(storage.fresh());
            settings.addAll(INBOX.settings());
            Server server = Server.start(Host.class, settings);
            server.admin();
            return server;
        });
    }

    static Client verifiedUser(Server server) {
        Client user = server.newUser();
        user.post(
                        "/api/auth/verify-email",
                        Map.of("token", INBOX.next(user.email(), "Verify").token()))
                .expect(204);
        return user;
    }

    static ReceivedMail resetMail(Client guest, String address) {
        guest.post("/api/auth/forgot", Map.of("email", address)).expect(202);
        return INBOX.next(address, "Reset");
    }

    static ReceivedMail signInMail(Client guest, String address) {
        guest.post("/api/auth/email", Map.of("email", address)).expect(202);
        return INBOX.next(address, "Sign in");
    }

    static boolean isVerified(Server server, Client user) {
        return server.bean(Accounts.class).get(user.id()).emailVerified();
    }

    /** Opens a link as a mail scanner does, and returns its path. */
    static String scan(Server server, ReceivedMail mail) {
        String path = mail.link().substring(server.url("").length());
        server.guest()
                .send("HEAD", path, null, HttpRequest.BodyPublishers.noBody())
                .expect(200);
        server.guest().get(path).expect(200);
        server.guest().get(path).expect(200);
        return path;
    }
}

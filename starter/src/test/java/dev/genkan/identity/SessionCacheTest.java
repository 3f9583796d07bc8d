package dev.genkan.identity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.signedIn;
import static org.example.host.Visits.token;

import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.List;
import org.example.host.Connections;
import org.example.host.Host;
import org.example.host.Visits;

class SessionCacheTest {
    @OnBothDatabases
    void aKnownSessionCostsNoQuery(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();
        assertSignedIn(user);

        assertThat(readsTheDatabase(server, user)).isFalse();
    }

    @OnBothDatabases
    void itIsInvalidatedByTokenByUserOrWholly(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        SessionCache cache = server.bean(SessionCache.class);
        Client other = server.newUser();
        Client user = server.newUser();
        List<Client> sessions = List.of(user, signedIn(server, user), other);
        sessions.forEach(Visits::assertSignedIn);

        cache.invalidateToken(token(user));
        assertThat(sessions).map(each -> readsTheDatabase(server, each)).containsExactly(true, false, false);
        cache.invalidateUser(user.id());
        assertThat(sessions).map(each -> readsTheDatabase(server, each)).containsExactly(true, true, false);
        cache.invalidateAll();
        assertThat(sessions).map(each -> readsTheDatabase(server, each)).containsExactly(true, true, true);
    }

    private static boolean readsTheDatabase(Server server, Client user) {
        return server.bean(Connections.class).takenDuring(() -> user.get("/").expect(200)) > 0;
    }
}

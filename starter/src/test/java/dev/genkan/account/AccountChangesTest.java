package dev.genkan.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.register;
import static org.example.host.Visits.signIn;
import static org.example.host.Visits.signedIn;

import dev.genkan.role.Roles;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.util.List;
import org.example.host.Host;
import org.example.host.Visits;

class AccountChangesTest {
    @OnBothDatabases
    void aRenameKeepsSessions(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        server.bean(Accounts.class).rename(user.id(), "renamed");

        assertThat(user.get("/api/auth/session")
                        .expect(200)
                        .json()
                        .at("/user/username")
                        .asString())
                .isEqualTo("renamed");
        signIn(server.guest(), user.username(), Server.PASSWORD).expect(401);
        assertThatThrownBy(() -> server.bean(Accounts.class).rename(user.id(), "ROOT"))
                .hasMessage("USERNAME_TAKEN");
    }

    @OnBothDatabases
    void aNewPasswordEndsEveryEarlierSessionAndNoLaterOne(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        // Several rounds, so that some fall inside one second.
        for (int round = 0; round < 5; round++) {
            Client before = user.copy();
            server.bean(Accounts.class).setPassword(user.id(), Server.PASSWORD + round);

            assertSignedOut(before);
            signIn(user, user.username(), Server.PASSWORD).expect(401);
            signIn(user, user.username(), Server.PASSWORD + round).expect(200);
            assertSignedIn(user);
        }
    }

    @OnBothDatabases
    void noSignInThatRacesANewPasswordSurvivesIt(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        List<Client> racers = Together.run(12, index -> {
            Client racer = server.guest();
            assertThat(signIn(racer, user.username(), Server.PASSWORD).status()).isIn(200, 401);
            if (index == 0) {
                server.bean(Accounts.class).setPassword(user.id(), "Another-Harbour-43");
            }
            return racer;
        });

        racers.forEach(Visits::assertSignedOut);
    }

    @OnBothDatabases
    void disablingEndsSessionsForGood(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        server.bean(Accounts.class).disable(user.id());
        assertSignedOut(user);
        server.bean(Accounts.class).enable(user.id());

        assertSignedOut(user);
        assertSignedIn(signedIn(server, user));
    }

    @OnBothDatabases
    void deletingEndsSessionsAndFreesTheName(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        Client user = server.newUser();

        server.bean(Accounts.class).delete(user.id());

        register(server.guest(), user.username(), user.email(), Server.PASSWORD).expect(201);
        assertSignedOut(user);
    }

    @OnBothDatabases
    void theLastAdministratorStays(Storage storage) {
        Server server = Server.shared(Host.class, storage);
        String id = server.admin().id();

        assertThatThrownBy(() -> server.bean(Accounts.class).disable(id)).hasMessage("LAST_SUPER_ADMIN");
        assertThatThrownBy(() -> server.bean(Accounts.class).delete(id)).hasMessage("LAST_SUPER_ADMIN");
        assertThatThrownBy(() -> server.bean(Roles.class).assign(id, List.of())).hasMessage("LAST_SUPER_ADMIN");

        server.admin().get("/api/reports").expect(200);
    }
}

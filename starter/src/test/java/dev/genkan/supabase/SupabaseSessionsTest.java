package dev.genkan.supabase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.assertSignedIn;
import static org.example.host.Visits.assertSignedOut;
import static org.example.host.Visits.me;
import static org.example.host.Visits.token;

import dev.genkan.identity.SessionCache;
import dev.genkan.storage.Database;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.OnBothDatabases;
import dev.genkan.testsupport.Storage;
import dev.genkan.testsupport.Together;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SupabaseSessionsTest {
    private static final String REFRESH = "POST /token?grant_type=refresh_token";
    private static final Duration PAST_THE_CHECK = Duration.ofMinutes(61);

    @OnBothDatabases
    void refreshesRotateTheTokenAndNeverUseOneTwice(Storage storage) {
        Scene scene = Scene.shared(storage);
        StandIn.User user = scene.supabase().add();
        Client device = scene.signedIn(user);

        assertThat(Together.run(8, thread -> refresh(device).status())).containsOnly(200);
        scene.supabase().calls.clear();
        refresh(device).expect(200);

        assertThat(scene.supabase().calls).containsExactly(REFRESH);
        assertThat(scene.supabase().liveSessions(user)).isOne();
    }

    @OnBothDatabases
    void signInsAtOnceEachGetASessionOfTheirOwn(Storage storage) {
        Scene scene = Scene.shared(storage);
        StandIn.User user = scene.supabase().add();

        List<Client> devices = Together.run(5, thread -> scene.signedIn(user));

        devices.forEach(device -> refresh(device).expect(200));
        assertThat(devices.stream().map(device -> me(device).get("id")).distinct())
                .hasSize(1);
    }

    @OnBothDatabases
    void aRefusedRefreshEndsTheSessionAndAnOutageDoesNot(Storage storage) {
        Scene scene = Scene.shared(storage);
        StandIn.User user = scene.supabase().add();
        Client device = scene.signedIn(user);
        Client copy = device.copy();

        scene.supabase().fault = StandIn.Reply.HANG_UP;
        assertThat(refresh(device).expect(503).code()).isEqualTo("SESSION_REFRESH_FAILED");
        scene.supabase().fault = null;
        refresh(device).expect(200);

        scene.supabase().endSessions(user);
        assertThat(refresh(device).expect(401).code()).isEqualTo("SESSION_REFRESH_FAILED");
        assertThat(token(device)).isEmpty();
        assertSignedOut(copy);
    }

    @Test
    void aBanAtSupabaseArrivesByItselfOnceSupabaseAnswers() {
        Scene scene = Scene.shared(Storage.SQLITE);
        StandIn.User user = scene.supabase().add();
        Client program = scene.bearer(token(scene.signedIn(user)));
        user.banned = true;
        scene.supabase().fault = new StandIn.Reply(503, "");
        scene.supabase().calls.clear();

        pass(scene, PAST_THE_CHECK);
        assertSignedIn(program);
        pass(scene, Duration.ZERO);
        assertSignedIn(program);
        assertThat(scene.supabase().calls).containsExactly(REFRESH);

        scene.supabase().fault = null;
        pass(scene, Duration.ofMinutes(2));
        assertSignedOut(program);
    }

    @OnBothDatabases
    void signingOutEndsThatSessionAtSupabaseOrAll(Storage storage) {
        Scene scene = Scene.shared(storage);
        StandIn.User user = scene.supabase().add();
        List<Client> devices =
                Stream.generate(() -> scene.signedIn(user)).limit(3).toList();

        devices.get(0).post("/api/auth/logout", Map.of()).expect(200);
        assertThat(scene.supabase().liveSessions(user)).isEqualTo(2);
        refresh(devices.get(1)).expect(200);

        devices.get(1).form("/auth/signout", "everywhere", "true").expect(303);
        assertThat(scene.supabase().liveSessions(user)).isZero();
        assertSignedOut(devices.get(2));
    }

    @Test
    void signingOutWorksWithAnExpiredAccessTokenAndWithoutSupabase() {
        Scene scene = Scene.shared(Storage.SQLITE);
        StandIn.User user = scene.supabase().add();
        Client first = scene.signedIn(user);
        Client second = scene.signedIn(user);

        scene.supabase().clock = Clock.offset(scene.server().clock(), PAST_THE_CHECK);
        first.post("/api/auth/logout", Map.of()).expect(200);
        scene.supabase().clock = scene.server().clock();
        assertThat(scene.supabase().liveSessions(user)).isOne();

        scene.supabase().fault = StandIn.Reply.HANG_UP;
        second.copy().post("/api/auth/logout", Map.of()).expect(200);
        assertSignedOut(second);
    }

    @OnBothDatabases
    void tokensAreStoredEncryptedAndNoLongerThanTheirSession(Storage storage) {
        Scene scene = Scene.shared(storage);
        StandIn.User user = scene.supabase().add();
        Client kept = scene.signedIn(user);
        scene.signedIn(user);
        String id = scene.accountOf(user).id();
        var stored = scene.server()
                .bean(Database.class)
                .sql("SELECT * FROM genkan_supabase_session WHERE user_id = ?")
                .param(id);
        assertThat(stored.query().listOfRows().toString()).doesNotContain(scene.supabase().secrets);

        kept.get("/api/user/sessions")
                .json()
                .get("items")
                .valueStream()
                .filter(device -> !device.get("current").asBoolean())
                .forEach(device -> kept.delete(
                                "/api/user/sessions/" + device.get("id").asString())
                        .expect(204));
        pass(scene, PAST_THE_CHECK);
        scene.server().bean(Grants.class).deleteUnused();

        assertThat(stored.query().listOfRows()).hasSize(1);
        refresh(kept).expect(200);
    }

    private static Answer refresh(Client device) {
        return device.post("/api/auth/refresh", Map.of());
    }

    /** The cache's entries age by the real clock. */
    private static void pass(Scene scene, Duration time) {
        scene.server().clock().advance(time);
        scene.server().bean(SessionCache.class).invalidateAll();
    }
}

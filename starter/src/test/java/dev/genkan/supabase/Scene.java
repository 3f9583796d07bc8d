package dev.genkan.supabase;

import dev.genkan.account.Account;
import dev.genkan.account.Accounts;
import dev.genkan.registration.Admission;
import dev.genkan.registration.Admissions;
import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.example.host.Visits;
import org.example.supabase.SupabaseHost;
import org.jspecify.annotations.Nullable;

/** A server and its Supabase. Tests that share one may move its clock, but by hours only. */
record Scene(StandIn supabase, Server server) implements AutoCloseable {
    private static final Map<Storage, Scene> SHARED = new EnumMap<>(Storage.class);

    /** With the back end {@code both}. It stays until the JVM ends. */
    static Scene shared(Storage storage) {
        return SHARED.computeIfAbsent(
                        storage, unused -> start(SupabaseHost.class, storage, "SUPABASE_JWT_SECRET=" + StandIn.SECRET))
                .reset();
    }

    static Scene start(Class<?> application, Storage storage, String... more) {
        StandIn supabase = new StandIn();
        List<String> settings = new ArrayList<>(storage.fresh());
        settings.addAll(List.of(
                "NEXT_PUBLIC_SUPABASE_URL=" + supabase.url(),
                "SUPABASE_ANON_KEY=" + StandIn.KEY,
                "genkan.supabase.timeout=1m"));
        settings.addAll(List.of(more));
        Server server = Server.start(application, settings);
        supabase.clock = server.clock();
        server.admin();
        return new Scene(supabase, server);
    }

    Scene reset() {
        supabase.fault = null;
        supabase.autoConfirm = true;
        supabase.oldErrors = false;
        supabase.calls.clear();
        admit(Admission.OPEN);
        return this;
    }

    void admit(Admission admission) {
        server.bean(Admissions.class).set(admission);
    }

    Answer attempt(String login, String password) {
        return Visits.signIn(server.guest(), login, password);
    }

    Client signedIn(StandIn.User user) {
        Client device = server.guest();
        Visits.signIn(device, user.email, user.password).expect(200);
        return device;
    }

    /** An account from before Supabase was connected. */
    Account local(@Nullable String password) {
        String email = StandIn.newAddress();
        return accounts().create(email.substring(0, email.indexOf('@')), email, password);
    }

    Account accountOf(StandIn.User user) {
        return accounts().findByLogin(user.email).orElseThrow();
    }

    Accounts accounts() {
        return server.bean(Accounts.class);
    }

    Client bearer(String token) {
        return server.guest().with("Authorization", "Bearer " + token);
    }

    @Override
    public void close() {
        server.close();
        supabase.close();
    }
}

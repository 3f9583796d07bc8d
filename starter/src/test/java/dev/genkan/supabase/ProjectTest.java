package dev.genkan.supabase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.example.host.Visits.confirmed;

import dev.genkan.Misconfiguration;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.example.host.Host;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ProjectTest {
    private static final String URL = "https://project.test";

    @ParameterizedTest
    @CsvSource({
        ", '', true, BOTH",
        ", '', false, LOCAL",
        ", next-auth, true, LOCAL",
        ", Supabase, true, SUPABASE",
        "LOCAL, supabase, true, LOCAL",
        "SUPABASE, local, true, SUPABASE",
        "BOTH, nonsense, true, BOTH"
    })
    void codeComesBeforeTheEnvironmentAndThatBeforeLocal(
            @Nullable AuthBackend override, String named, boolean configured, AuthBackend expected) {
        SupabaseProperties settings = configured ? settings(named, URL, "key", "") : settings(named, "", "", "");

        assertThat(Project.choose(override, settings).backend()).isEqualTo(expected);
    }

    @Test
    void halfOfTheSettingsIsAWarningUnlessSupabaseWasAskedFor(CapturedOutput output) {
        assertThat(Project.choose(null, settings("", URL, " ", "")).enabled()).isFalse();
        assertThat(output.getAll()).contains("SUPABASE_ANON_KEY is not set");
        assertThatThrownBy(() -> Project.choose(AuthBackend.SUPABASE, settings("", "", "key", "")))
                .isInstanceOf(Misconfiguration.class)
                .hasMessageContaining("SUPABASE_URL");
    }

    @Test
    void whatCannotWorkStopsStartUp() {
        assertThat(List.of(
                        settings("firebase", URL, "key", ""),
                        settings("", "project.test", "key", ""),
                        settings("", URL, "two words", ""),
                        settings("", URL, "key", "short"),
                        settings("", URL, StandIn.KEY, StandIn.KEY)))
                .allSatisfy(settings -> assertThatThrownBy(() -> Project.choose(null, settings))
                        .isInstanceOf(Misconfiguration.class)
                        .hasMessageNotContaining(StandIn.KEY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/", "/auth/v1", "/auth/v1/"})
    void theUrlMayBeCopiedInAnyOfItsForms(String ending) {
        assertThat(Project.choose(null, settings("", URL + ending, "key", "")).issuer())
                .isEqualTo(URL + "/auth/v1");
    }

    @Test
    void withoutSupabaseNothingOfItShows() {
        Client user = Server.shared(Host.class, Storage.SQLITE).newUser();

        assertThat(user.get("/profile").expect(200).text()).doesNotContainIgnoringCase("supabase");
        user.post("/api/user/supabase", confirmed(Map.of("email", user.email(), "password", "x")))
                .expect(404);
    }

    private static SupabaseProperties settings(String backend, String url, String key, String secret) {
        return new SupabaseProperties(backend, url, key, secret, "", Duration.ofHours(1), Duration.ofSeconds(5));
    }
}

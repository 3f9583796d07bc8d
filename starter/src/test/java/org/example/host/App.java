package org.example.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.example.host.Visits.confirmed;
import static org.example.host.Visits.signIn;

import dev.genkan.testsupport.Answer;
import dev.genkan.testsupport.Authenticator;
import dev.genkan.testsupport.Client;
import dev.genkan.testsupport.Server;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A user's authenticator app. It comes with the recovery codes. */
public record App(String secret, List<String> recoveryCodes, Clock clock) {

    /** Sets one up with the current code, which that spends. */
    public static App setUp(Server server, Client user) {
        JsonNode setup = user.post("/api/user/totp/setup", confirmed(Map.of()))
                .expect(200)
                .json();
        String secret = setup.get("secret").asString();
        String code = new App(secret, List.of(), server.clock()).code(0);
        JsonNode done = user.post(
                        "/api/user/totp", Map.of("token", setup.get("token").asString(), "code", code))
                .expect(201)
                .json();
        return new App(
                secret,
                done.get("recoveryCodes").valueStream().map(JsonNode::asString).toList(),
                server.clock());
    }

    /** The code that many time steps from now. */
    public String code(int steps) {
        return new Authenticator(secret, clock).code(steps);
    }

    public String wrongCode() {
        List<String> near = IntStream.rangeClosed(-2, 2).mapToObj(this::code).toList();
        return IntStream.range(100_000, 100_006)
                .mapToObj(Integer::toString)
                .filter(code -> !near.contains(code))
                .findFirst()
                .orElseThrow();
    }

    /** A new device that has given the password and is asked for more. */
    public static Client halfway(Server server, Client user) {
        Client device = server.guest();
        assertThat(signIn(device, user.username(), Server.PASSWORD).expect(401).code())
                .isEqualTo("SECOND_FACTOR_REQUIRED");
        return device;
    }

    public static Answer give(Client device, String code) {
        return device.post("/api/auth/second-step", Map.of("code", code));
    }
}

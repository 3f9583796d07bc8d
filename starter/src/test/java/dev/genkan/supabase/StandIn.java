package dev.genkan.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.genkan.secret.RandomTokens;
import dev.genkan.testsupport.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Clock;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Supabase Auth on loopback, as strict as the real one about methods, keys, bodies and the reuse of tokens. */
final class StandIn implements AutoCloseable {
    static final String KEY = "sb_publishable_for-the-tests-and-long-enough";
    /** Valid Base64, so that a reader who decodes it gets another key. */
    static final String SECRET = "c2hhcmVkIHNlY3JldCBvZiB0aGUgdGVzdHMsIGxvbmcgZW5vdWdoIGVpdGhlciB3YXk=";

    final List<String> calls = new CopyOnWriteArrayList<>();
    final List<String> secrets = new CopyOnWriteArrayList<>();
    /** By address, where the last reset link ends once it is opened. */
    final Map<String, String> resetLinks = new ConcurrentHashMap<>();

    final ECKey ecKey;
    volatile boolean autoConfirm = true;
    volatile boolean oldErrors;
    volatile Clock clock = Clock.systemUTC();
    /** Answers every request in place of the service. */
    volatile @Nullable Reply fault;

    private final RSAKey rsaKey;
    private final HttpServer server;
    private final List<User> users = new CopyOnWriteArrayList<>();
    private final Map<String, Session> byAccessToken = new ConcurrentHashMap<>();
    private final Map<String, Session> byRefreshToken = new ConcurrentHashMap<>();

    record Reply(int status, String body) {
        static final Reply HANG_UP = new Reply(0, "");
        static final Reply SILENCE = new Reply(-1, "");
    }

    static final class User {
        final String id = UUID.randomUUID().toString();
        volatile String email;
        volatile String password;
        volatile boolean confirmed = true;
        volatile boolean banned;
        volatile boolean hasFactor;

        User(String email, String password) {
            this.email = email.toLowerCase(Locale.ROOT);
            this.password = password;
        }
    }

    private static final class Session {
        final User user;
        final long startedAt;
        volatile String refreshToken = "";
        volatile boolean ended;
        volatile String method = "password";

        Session(User user, long startedAt) {
            this.user = user;
            this.startedAt = startedAt;
        }
    }

    StandIn() {
        try {
            ecKey = new ECKeyGenerator(Curve.P_256).keyID("ec").generate();
            rsaKey = new RSAKeyGenerator(2048).keyID("rsa").generate();
            server =
                    HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        } catch (IOException | JOSEException e) {
            throw new IllegalStateException(e);
        }
        server.createContext("/auth/v1/", this::serve);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    static String newAddress() {
        return "u" + RandomTokens.next().substring(0, 12) + "@example.org";
    }

    User add(String email, String password) {
        User user = new User(email, password);
        users.add(user);
        return user;
    }

    User add() {
        return add(newAddress(), Server.PASSWORD);
    }

    Optional<User> find(String email) {
        return users.stream().filter(user -> user.email.equalsIgnoreCase(email)).findFirst();
    }

    long liveSessions(User user) {
        return sessionsOf(user).filter(session -> !session.ended).count();
    }

    void endSessions(User user) {
        sessionsOf(user).forEach(session -> session.ended = true);
    }

    /** An access token as an app gets it from Supabase directly. A claim that is changed to null is left out. */
    String token(User user, JWSAlgorithm algorithm, Consumer<Map<String, @Nullable Object>> change) {
        return token(new Session(user, clock.instant().getEpochSecond()), algorithm, change);
    }

    String token(User user) {
        return token(user, JWSAlgorithm.ES256, claims -> {});
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private Stream<Session> sessionsOf(User user) {
        return byAccessToken.values().stream().distinct().filter(session -> session.user.id.equals(user.id));
    }

    private String token(Session session, JWSAlgorithm algorithm, Consumer<Map<String, @Nullable Object>> change) {
        long now = clock.instant().getEpochSecond();
        Map<String, @Nullable Object> claims = new HashMap<>(Map.of(
                "iss",
                url() + "/auth/v1",
                "sub",
                session.user.id,
                "aud",
                "authenticated",
                "role",
                "authenticated",
                "iat",
                now,
                "exp",
                now + 3_600,
                "aal",
                "aal1",
                "is_anonymous",
                false,
                "jti",
                RandomTokens.next(),
                "amr",
                List.of(Map.of("method", session.method, "timestamp", session.startedAt))));
        claims.put("user_metadata", Map.of("email_verified", true, "roles", List.of("super-admin")));
        change.accept(claims);
        claims.values().removeIf(Objects::isNull);
        try {
            String keyId = algorithm.equals(JWSAlgorithm.RS256) ? "rsa" : "ec";
            var jws = new JWSObject(
                    new JWSHeader.Builder(algorithm).keyID(keyId).build(),
                    new Payload(JsonMapper.shared().writeValueAsString(claims)));
            jws.sign(
                    switch (algorithm.getName()) {
                        case "ES256" -> new ECDSASigner(ecKey);
                        case "RS256" -> new RSASSASigner(rsaKey);
                        default -> new MACSigner(SECRET.getBytes(UTF_8));
                    });
            byAccessToken.put(jws.serialize(), session);
            secrets.add(jws.serialize());
            return jws.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        String call = exchange.getRequestMethod() + " "
                + exchange.getRequestURI().toString().substring("/auth/v1".length());
        calls.add(call);
        String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
        Reply broken = fault;
        Reply reply = broken == null ? route(call.replaceFirst("\\?redirect_to=.*", ""), body, exchange) : broken;
        if (reply.status() > 0) {
            byte[] bytes = reply.body().getBytes(UTF_8);
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(reply.status(), bytes.length == 0 ? -1 : bytes.length);
            exchange.getResponseBody().write(bytes);
        }
        if (!reply.equals(Reply.SILENCE)) {
            exchange.close();
        }
    }

    private Reply route(String call, String text, HttpExchange exchange) {
        if (call.equals("GET /.well-known/jwks.json")) {
            return new Reply(200, new JWKSet(List.of(ecKey, rsaKey)).toString());
        }
        if (!KEY.equals(exchange.getRequestHeaders().getFirst("apikey"))) {
            return json(401, Map.of("message", "Invalid API key"));
        }
        if (!text.isEmpty()
                && !"application/json".equals(exchange.getRequestHeaders().getFirst("Content-Type"))) {
            return error(400, "bad_json");
        }
        JsonNode body = JsonMapper.shared().readTree(text);
        String authorization = exchange.getRequestHeaders().getFirst("Authorization");
        if (authorization != null) {
            return asUser(call, authorization.replaceFirst("^Bearer ", ""), body);
        }
        return switch (call) {
            case "GET /settings" -> json(200, Map.of("mailer_autoconfirm", autoConfirm));
            case "POST /recover" ->
                recover(
                        body.path("email").asString(""),
                        exchange.getRequestURI().getQuery());
            case "POST /signup" ->
                signUp(body.path("email").asString(""), body.path("password").asString(""));
            case "POST /token?grant_type=password" ->
                signIn(body.path("email").asString(""), body.path("password").asString(""));
            case "POST /token?grant_type=refresh_token" ->
                refresh(body.path("refresh_token").asString(""));
            default -> error(401, "no_authorization");
        };
    }

    private Reply recover(String email, String query) {
        find(email).ifPresent(user -> {
            Session session = new Session(user, clock.instant().getEpochSecond());
            session.method = "otp";
            String token = token(session, JWSAlgorithm.ES256, claims -> {});
            resetLinks.put(user.email, query.replace("redirect_to=", "") + "#type=recovery&access_token=" + token);
        });
        return json(200, Map.of());
    }

    private Reply signUp(String email, String password) {
        if (password.contains("Leaked")) {
            return error(422, "weak_password");
        }
        User known = find(email).orElse(null);
        if (known != null && !known.confirmed) {
            return json(200, describe(known));
        }
        if (known != null) {
            return autoConfirm
                    ? error(422, "user_already_exists")
                    : json(200, Map.of("id", UUID.randomUUID(), "email", email, "identities", List.of()));
        }
        User user = add(email, password);
        user.confirmed = autoConfirm;
        return autoConfirm ? signIn(email, password) : json(200, describe(user));
    }

    private Reply signIn(String email, String password) {
        User user = find(email).orElse(null);
        if (user != null && user.banned) {
            return error(400, "user_banned");
        }
        if (user == null || !user.password.equals(password)) {
            return error(400, "invalid_credentials");
        }
        return user.confirmed
                ? grant(new Session(user, clock.instant().getEpochSecond()))
                : error(400, "email_not_confirmed");
    }

    private Reply refresh(String token) {
        Session session = byRefreshToken.get(token);
        if (session == null || session.ended) {
            return error(400, "refresh_token_not_found");
        }
        if (!session.refreshToken.equals(token)) {
            session.ended = true;
            return error(400, "refresh_token_already_used");
        }
        return session.user.banned ? error(400, "user_banned") : grant(session);
    }

    private Reply asUser(String call, String token, JsonNode body) {
        Session session = byAccessToken.get(token);
        if (session == null || isExpired(token)) {
            return error(403, "bad_jwt");
        }
        if (session.ended || session.user.banned) {
            return error(403, session.ended ? "session_not_found" : "user_banned");
        }
        switch (call) {
            case "GET /user" -> {
                return json(200, describe(session.user));
            }
            case "PUT /user" -> {
                return changePassword(session, body);
            }
            case "POST /logout?scope=local" -> session.ended = true;
            case "POST /logout?scope=global", "POST /logout" -> endSessions(session.user);
            default -> {
                return error(403, "bad_jwt");
            }
        }
        return new Reply(204, "");
    }

    private Reply changePassword(Session session, JsonNode body) {
        String password = body.path("password").asString("");
        if (session.method.equals("password")
                && !body.path("current_password").asString("").equals(session.user.password)) {
            return error(400, "current_password_required");
        }
        if (password.equals(session.user.password)) {
            return error(422, "same_password");
        }
        session.user.password = password;
        endSessions(session.user);
        session.ended = false;
        return json(200, describe(session.user));
    }

    private boolean isExpired(String token) {
        JsonNode claims = JsonMapper.shared().readTree(Base64.getUrlDecoder().decode(token.split("\\.", 3)[1]));
        return claims.path("exp").asLong(Long.MAX_VALUE) <= clock.instant().getEpochSecond();
    }

    private Reply grant(Session session) {
        String refreshToken = RandomTokens.next().substring(0, 12);
        session.refreshToken = refreshToken;
        byRefreshToken.put(refreshToken, session);
        secrets.add(refreshToken);
        return json(
                200,
                Map.of(
                        "access_token",
                        token(session, JWSAlgorithm.ES256, claims -> {}),
                        "token_type",
                        "bearer",
                        "expires_in",
                        3_600,
                        "refresh_token",
                        refreshToken,
                        "user",
                        describe(session.user)));
    }

    private static Map<String, Object> describe(User user) {
        Map<String, Object> all = new HashMap<>(
                Map.of("id", user.id, "email", user.email, "identities", List.of(Map.of("provider", "email"))));
        if (user.confirmed) {
            all.put("email_confirmed_at", "2026-01-02T03:04:05.123456Z");
        }
        all.put("factors", List.of(Map.of("status", user.hasFactor ? "verified" : "unverified")));
        return all;
    }

    private Reply error(int status, String code) {
        return json(
                status,
                oldErrors
                        ? Map.of("code", status, "error_code", code, "msg", "No")
                        : Map.of("code", code, "message", "No"));
    }

    private static Reply json(int status, Map<String, ?> body) {
        return new Reply(status, JsonMapper.shared().writeValueAsString(body));
    }
}

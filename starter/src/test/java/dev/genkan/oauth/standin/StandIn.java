package dev.genkan.oauth.standin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.genkan.secret.RandomTokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** A provider on loopback, which refuses whatever the real one is documented to refuse. Its two hosts are /login and /api. */
public abstract class StandIn implements AutoCloseable {
    public static final String CLIENT_ID = "client1";
    /* With characters that each encoding must carry. */
    public static final String SECRET = "s3cr3t+of/the&app=7f3a";

    private final String id;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Consent> codes = new ConcurrentHashMap<>();
    private final Map<String, Person> tokens = new ConcurrentHashMap<>();
    private final List<String> issued = new CopyOnWriteArrayList<>();
    private volatile Person person = Person.next();
    private volatile Mood mood = Mood.WILLING;
    private volatile Map<String, Object> overrides = Map.of();

    /** How it behaves. */
    public enum Mood {
        WILLING,
        USER_DECLINES,
        SECRET_CHANGED,
        /** It hands out a token and then does not honour it. */
        TOKEN_BAD,
        DOWN,
        SILENT
    }

    record Consent(Person person, String redirectUri, String challenge, String nonce) {}

    StandIn(String id) {
        this.id = id;
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    abstract Reply answer(Call call);

    public String id() {
        return id;
    }

    /** The properties that lead a server here. */
    public List<String> addresses() {
        return List.of(property("login-url", url("/login")), property("api-url", url("/api")));
    }

    /** The same with the credentials. */
    public List<String> properties() {
        return Stream.concat(
                        addresses().stream(),
                        Stream.of(property("client-id", CLIENT_ID), property("client-secret", SECRET)))
                .toList();
    }

    public String property(String name, String value) {
        return "genkan.oauth.providers." + id + "." + name + "=" + value;
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** Has this person sign in from now on, and puts everything else back to normal. */
    public StandIn as(Person next) {
        person = next;
        mood = Mood.WILLING;
        overrides = Map.of();
        return this;
    }

    public StandIn but(Mood next) {
        mood = next;
        return this;
    }

    /** Replaces members of what it says about the person. */
    public StandIn saying(Object... namesAndValues) {
        overrides = Reply.object(namesAndValues);
        return this;
    }

    /** Every access token so far. */
    public List<String> issued() {
        return List.copyOf(issued);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }

    @Override
    public String toString() {
        return id;
    }

    static void demand(boolean met, String what) {
        if (!met) {
            throw new IllegalArgumentException("The stand-in demands " + what);
        }
    }

    static Reply unknown(Call call) {
        return Reply.error(404, "error", "no route " + call.route());
    }

    static void demandStandard(Call call, String... scopes) {
        demand(call.query("client_id").equals(CLIENT_ID), "client_id");
        demand(call.query("response_type").equals("code"), "response_type");
        demand(List.of(call.query("scope").split(" ")).containsAll(List.of(scopes)), "its scopes");
    }

    static void demandPkce(Call call, boolean wanted) {
        demand(call.query("code_challenge_method").equals(wanted ? "S256" : ""), wanted ? "PKCE" : "no PKCE");
    }

    /** Sends the browser back, with the code after this text or else with the denial. */
    Reply consent(Call call, String beforeCode, String denial) {
        demand(!call.query("state").isEmpty() && !call.query("redirect_uri").isEmpty(), "state and redirect_uri");
        String back = call.query("redirect_uri") + "?";
        String state = "state=" + URLEncoder.encode(call.query("state"), UTF_8);
        if (mood == Mood.USER_DECLINES) {
            return Reply.redirect(back + denial + state);
        }
        String code = UUID.randomUUID() + "+/=";
        codes.put(
                code,
                new Consent(person, call.query("redirect_uri"), call.query("code_challenge"), call.query("nonce")));
        return Reply.redirect(back + beforeCode + URLEncoder.encode(code, UTF_8) + "&" + state);
    }

    Reply consent(Call call) {
        return consent(call, "code=", "error=access_denied&");
    }

    boolean isClient(String clientId, String secret) {
        return mood != Mood.SECRET_CHANGED && clientId.equals(CLIENT_ID) && secret.equals(SECRET);
    }

    boolean hasSecretInBody(Call call) {
        return call.header("Authorization").isEmpty() && isClient(call.form("client_id"), call.form("client_secret"));
    }

    Optional<Consent> redeem(String code) {
        return Optional.ofNullable(codes.remove(code));
    }

    /** As RFC 6749 and RFC 7636 have it. */
    Optional<Consent> redeem(Call call) {
        byte[] digest = RandomTokens.sha256().digest(call.form("code_verifier").getBytes(UTF_8));
        String challenge = call.form("code_verifier").isEmpty()
                ? ""
                : Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
        return redeem(call.form("code"))
                .filter(consent -> call.form("grant_type").equals("authorization_code")
                        && call.form("redirect_uri").equals(consent.redirectUri())
                        && challenge.equals(consent.challenge()));
    }

    String token(Person holder) {
        String token = "at-" + UUID.randomUUID();
        issued.add(token);
        tokens.put(token, holder);
        return token;
    }

    Optional<Person> holder(String token) {
        return Optional.ofNullable(tokens.get(token)).filter(unused -> honoursTokens());
    }

    boolean honoursTokens() {
        return mood != Mood.TOKEN_BAD;
    }

    Map<String, Object> about(Object... namesAndValues) {
        Map<String, Object> members = Reply.object(namesAndValues);
        members.putAll(overrides);
        return members;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = reply(Call.of(exchange));
            byte[] body = reply.body().getBytes(UTF_8);
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Connection", "close");
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Reply reply(Call call) throws InterruptedException {
        boolean fromBrowser =
                call.route().startsWith("GET /login/") && !call.query("state").isEmpty();
        if (mood == Mood.SILENT && !fromBrowser) {
            new CountDownLatch(1).await();
        }
        if (mood == Mood.DOWN && !fromBrowser) {
            return new Reply(502, Map.of("Content-Type", "text/html"), "<h1>Bad Gateway</h1>");
        }
        try {
            return answer(call);
        } catch (IllegalArgumentException unmet) {
            return Reply.error(400, "error", unmet.getMessage());
        }
    }
}

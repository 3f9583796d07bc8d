package dev.genkan.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.genkan.problem.Refusal;
import dev.genkan.ratelimit.RateLimits;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.util.UriUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * The calls to Supabase Auth. A "no" is a {@link Denial}; an outage, a refused API key or a used-up rate limit is a
 * {@link Refusal}. Not the outbound client: the operator chose this address, and it may well be a private one.
 */
final class SupabaseApi {
    private static final Logger LOG = LoggerFactory.getLogger(SupabaseApi.class);
    private static final Duration RETRY = Duration.ofSeconds(30);
    private static final Set<Integer> DENIALS = Set.of(400, 401, 403, 404, 422);
    private static final int LONGEST_PASSWORD = 72;

    private final Project project;
    private final Supplier<HttpClient> http;

    SupabaseApi(Project project) {
        this.project = project;
        this.http = SingletonSupplier.of(() -> HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(project.settings().timeout())
                .build());
    }

    Grant signIn(String email, String password) throws Denial {
        return Grant.read(
                call("POST", "/token?grant_type=password", null, Map.of("email", email, "password", password)));
    }

    Grant refresh(String refreshToken) throws Denial {
        return Grant.read(call("POST", "/token?grant_type=refresh_token", null, Map.of("refresh_token", refreshToken)));
    }

    /** A grant, or the bare user if their address must be confirmed first. */
    JsonNode signUp(String email, String password, String returnUrl) throws Denial {
        requireFits(password, "password");
        return call(
                "POST",
                "/signup?redirect_to=" + UriUtils.encode(returnUrl, UTF_8),
                null,
                Map.of("email", email, "password", password));
    }

    SupabaseUser user(String accessToken) throws Denial {
        return SupabaseUser.read(call("GET", "/user", accessToken, null));
    }

    void changePassword(Grant grant, String current, String replacement) throws Denial {
        requireFits(replacement, "newPassword");
        call("PUT", "/user", grant.accessToken(), Map.of("password", replacement, "current_password", current));
    }

    void mailResetLink(String email, String returnUrl) throws Denial {
        call("POST", "/recover?redirect_to=" + UriUtils.encode(returnUrl, UTF_8), null, Map.of("email", email));
    }

    /** With the token that such a link gives, which needs no current password. */
    void resetPassword(String accessToken, String password) throws Denial {
        requireFits(password, "password");
        call("PUT", "/user", accessToken, Map.of("password", password));
    }

    void signOut(String accessToken, boolean everywhere) throws Denial {
        call("POST", "/logout?scope=" + (everywhere ? "global" : "local"), accessToken, null);
    }

    /** Ends a session that is not needed. If that fails, no harm is done: nobody keeps its tokens. */
    void discard(Grant grant) {
        discard(grant.accessToken());
    }

    void discard(String accessToken) {
        try {
            signOut(accessToken, false);
        } catch (Denial | Refusal e) {
            LOG.debug("A Supabase session stays open: {}", e.getMessage());
        }
    }

    /** Whether a confirmed address means that its mailbox was read. In doubt, no. */
    boolean checksAddresses() {
        try {
            return !call("GET", "/settings", null, null)
                    .path("mailer_autoconfirm")
                    .booleanValue(true);
        } catch (Denial | Refusal e) {
            return false;
        }
    }

    String keySet() throws Denial {
        return call("GET", "/.well-known/jwks.json", null, null).toString();
    }

    static Refusal unavailable(String cause) {
        LOG.warn("Supabase cannot be used: {}", cause);
        return Refusal.of(HttpStatus.SERVICE_UNAVAILABLE, "SUPABASE_UNAVAILABLE")
                .retryAfter(RETRY);
    }

    /** Supabase hashes with bcrypt, and its own refusal would not name the field. */
    private static void requireFits(String password, String field) {
        if (password.getBytes(UTF_8).length > LONGEST_PASSWORD) {
            throw Refusal.invalid(field, "supabase.longPassword", LONGEST_PASSWORD);
        }
    }

    private JsonNode call(String method, String path, @Nullable String accessToken, @Nullable Map<String, String> body)
            throws Denial {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(project.authUrl() + path))
                .header("apikey", project.settings().anonKey())
                .header("X-Supabase-Api-Version", "2024-01-01")
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(
                                        JsonMapper.shared().writeValueAsBytes(body)));
        if (accessToken != null) {
            request.header("Authorization", "Bearer " + accessToken);
        }
        HttpResponse<byte[]> response = send(request.build());
        int status = response.statusCode();
        JsonNode answer = parse(response.body());
        if (status / 100 == 2) {
            return answer;
        }
        if (status == HttpStatus.TOO_MANY_REQUESTS.value()) {
            LOG.warn("Supabase's rate limit for {} is used up", path);
            throw RateLimits.tooMany(RETRY);
        }
        // Three generations of errors. The gateway's own, as for a wrong API key, have no code.
        String code = Stream.of("error_code", "code", "error")
                .map(name -> answer.path(name).stringValue(""))
                .filter(text -> text.matches("[a-z_]{1,60}"))
                .findFirst()
                .orElse("");
        if (code.isEmpty() || !DENIALS.contains(status)) {
            throw unavailable(
                    path + " answered " + status + (status == 401 ? "; check SUPABASE_ANON_KEY" : " " + code));
        }
        throw new Denial(code);
    }

    /** A request's own timeout would not cover its body. */
    private HttpResponse<byte[]> send(HttpRequest request) {
        Future<HttpResponse<byte[]>> response = http.get().sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return response.get(project.settings().timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw unavailable(requireNonNullElse(e.getCause(), e).toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable("the call was interrupted");
        } finally {
            response.cancel(true);
        }
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JsonMapper.shared().readTree(body);
        } catch (JacksonException notJson) {
            return MissingNode.getInstance();
        }
    }
}

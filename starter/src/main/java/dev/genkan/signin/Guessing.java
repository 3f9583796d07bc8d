package dev.genkan.signin;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.genkan.account.Account;
import dev.genkan.account.Login;
import dev.genkan.ratelimit.RateLimits;
import dev.genkan.route.CurrentRequest;
import dev.genkan.secret.Secrets;
import dev.genkan.site.Cookies;
import dev.genkan.validation.Normalise;
import io.github.bucket4j.Bucket;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Slows guessing at one account from many addresses. After a burst of failures, strangers get one try every few
 * seconds between them. The owner's browser and last address are never held up, so guessing cannot lock them out.
 */
final class Guessing {
    private static final String DEVICE_COOKIE = "genkan-device";
    private static final int BURST = 20;
    private static final Duration PACE = Duration.ofSeconds(3);

    private final RateLimits limits;
    private final Secrets secrets;
    private final Cookies cookies;
    private final LoadingCache<String, Bucket> tries;

    Guessing(RateLimits limits, Secrets secrets, Cookies cookies, Clock clock) {
        this.limits = limits;
        this.secrets = secrets;
        this.cookies = cookies;
        this.tries = Caffeine.newBuilder()
                .maximumSize(20_000)
                .expireAfterAccess(PACE.multipliedBy(BURST))
                .build(login -> Bucket.builder()
                        .withCustomTimePrecision(RateLimits.meter(clock))
                        .addLimit(band -> band.capacity(BURST).refillGreedy(1, PACE))
                        .build());
    }

    /** Waits for a stranger's turn, or refuses if somebody is waiting already. Unknown names are treated alike. */
    void awaitTurn(String typedLogin, @Nullable Login login) {
        if (!limits.enabled() || (login != null && isFamiliar(login))) {
            return;
        }
        if (!tries.get(Normalise.key(typedLogin)).asBlocking().tryConsumeUninterruptibly(1, PACE)) {
            throw RateLimits.tooMany(PACE);
        }
    }

    void succeeded(String typedLogin, Account account) {
        tries.get(Normalise.key(typedLogin)).addTokens(1);
        Cookies.send(
                CurrentRequest.response(),
                cookies.create(CurrentRequest.get(), DEVICE_COOKIE, mark(account))
                        .maxAge(Duration.ofDays(365)));
    }

    private boolean isFamiliar(Login login) {
        HttpServletRequest request = CurrentRequest.get();
        return RateLimits.client(request).equals(login.lastAddress())
                || Secrets.same(mark(login.account()), Cookies.read(request, DEVICE_COOKIE));
    }

    private String mark(Account account) {
        return secrets.sign("device", account.id());
    }
}

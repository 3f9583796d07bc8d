package dev.genkan.outbound;

import dev.genkan.Internal;
import dev.genkan.outbound.Fetch.Excess;
import dev.genkan.outbound.FetchFailure.Reason;
import java.io.InterruptedIOException;
import java.net.UnknownHostException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/**
 * Fetches URLs that users give. It connects only to public addresses and to {@code genkan.fetch.allowed-ranges}, also
 * after a redirect, and it uses no proxy, cookies or credentials. Every call ends within {@code genkan.fetch.timeout}.
 */
public final class OutboundClient implements AutoCloseable {
    private final FetchProperties properties;
    private final CloseableHttpClient http;
    // A name lookup cannot be interrupted, so only a caller that waits for another thread can keep a deadline.
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "genkan-fetch");
        thread.setDaemon(true);
        return thread;
    });

    OutboundClient(FetchProperties properties, DnsResolver names, Supplier<SSLContext> trust) {
        this.properties = properties;
        var resolver = new CheckingResolver(names, new AddressRules(properties.allowedRanges()));
        this.http = Connections.client(resolver, trust, properties.timeout());
    }

    /** False if every call would fail as {@link Reason#SWITCHED_OFF}. */
    public boolean enabled() {
        return properties.enabled();
    }

    /** The whole answer, which must fit {@code genkan.fetch.max-size}. */
    public Fetched get(String url) throws FetchFailure {
        return get(url, properties.maxSize());
    }

    /** The whole answer, which must fit both this size and {@code genkan.fetch.max-size}. */
    public Fetched get(String url, DataSize maxSize) throws FetchFailure {
        return fetch(url, maxSize, Excess.FAIL);
    }

    /** The answer's first bytes, such as a page's head, up to {@code genkan.fetch.max-size}. The rest is not read. */
    public Fetched getFirst(String url, DataSize size) throws FetchFailure {
        return fetch(url, size, Excess.CUT);
    }

    /** The status at the end of the redirects. It asks with GET, as many sites answer HEAD wrongly, but reads no body. */
    public int status(String url) throws FetchFailure {
        return getFirst(url, DataSize.ofBytes(0)).status();
    }

    /** Breaks off all fetches. Spring calls this at shutdown. */
    @Internal
    @Override
    public void close() {
        threads.shutdownNow();
        http.close(CloseMode.IMMEDIATE);
    }

    private Fetched fetch(String url, DataSize size, Excess excess) throws FetchFailure {
        if (!enabled()) {
            throw new FetchFailure(Reason.SWITCHED_OFF);
        }
        long limit = Math.min(size.toBytes(), properties.maxSize().toBytes());
        Fetch fetch = new Fetch(http, Target.parse(url), (int) Math.min(limit, Integer.MAX_VALUE), excess);
        Future<Fetched> answer = threads.submit(fetch);
        try {
            return answer.get(properties.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof FetchFailure failure
                    ? failure
                    : new FetchFailure(reason(e.getCause()), e.getCause());
        } catch (TimeoutException e) {
            throw new FetchFailure(Reason.TIMEOUT, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FetchFailure(Reason.TIMEOUT, e);
        } finally {
            answer.cancel(true);
            fetch.breakOff();
        }
    }

    private static Reason reason(@Nullable Throwable cause) {
        if (cause instanceof CheckingResolver.NotAllowed) {
            return Reason.ADDRESS_NOT_ALLOWED;
        }
        if (cause instanceof UnknownHostException) {
            return Reason.UNKNOWN_HOST;
        }
        return cause instanceof InterruptedIOException ? Reason.TIMEOUT : Reason.CONNECTION_FAILED;
    }
}

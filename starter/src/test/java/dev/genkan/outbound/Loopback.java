package dev.genkan.outbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.impl.InMemoryDnsResolver;
import org.apache.hc.core5.ssl.SSLContexts;
import org.springframework.util.unit.DataSize;

/** A site on loopback, and clients that know no name but those given to it. */
final class Loopback implements AutoCloseable {
    static final int MAX_SIZE = 100_000;

    final InMemoryDnsResolver names = new InMemoryDnsResolver();
    final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<OutboundClient> clients = new ArrayList<>();

    Loopback(HttpServer unbound, int lastByte) throws IOException {
        server = unbound;
        server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, (byte) lastByte}), 0), 0);
        server.setExecutor(threads);
        server.start();
        names.add("site.test", address());
    }

    InetAddress address() {
        return server.getAddress().getAddress();
    }

    int port() {
        return server.getAddress().getPort();
    }

    /** Returns the URL at which the handler answers. */
    String serve(String path, HttpHandler handler) {
        server.createContext(path, exchange -> {
            requests.add(exchange);
            try (exchange) {
                handler.handle(exchange);
            }
        });
        return "http://site.test:" + port() + path;
    }

    static HttpHandler answer(int status, byte[] body, String... headers) {
        return exchange -> {
            for (int name = 0; name < headers.length; name += 2) {
                exchange.getResponseHeaders().add(headers[name], headers[name + 1]);
            }
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        };
    }

    static HttpHandler redirect(int status, String location) {
        return answer(status, new byte[0], "Location", location);
    }

    OutboundClient client() {
        return client(true, List.of("127.0.0.1"), Duration.ofMinutes(1), SSLContexts::createDefault);
    }

    OutboundClient client(boolean enabled, List<String> allowed, Duration timeout, Supplier<SSLContext> trust) {
        var client = new OutboundClient(
                new FetchProperties(enabled, allowed, timeout, DataSize.ofBytes(MAX_SIZE)), names, trust);
        clients.add(client);
        return client;
    }

    static void assertFails(FetchFailure.Reason reason, org.assertj.core.api.ThrowableAssert.ThrowingCallable fetch) {
        assertThatThrownBy(fetch)
                .isInstanceOfSatisfying(
                        FetchFailure.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));
    }

    @Override
    public void close() {
        clients.forEach(OutboundClient::close);
        server.stop(0);
        threads.shutdownNow();
    }
}

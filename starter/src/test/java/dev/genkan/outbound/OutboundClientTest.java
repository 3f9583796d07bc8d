package dev.genkan.outbound;

import static dev.genkan.outbound.Loopback.answer;
import static dev.genkan.outbound.Loopback.assertFails;
import static dev.genkan.outbound.Loopback.redirect;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.genkan.language.Texts;
import dev.genkan.outbound.FetchFailure.Reason;
import dev.genkan.testsupport.Server;
import dev.genkan.testsupport.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.BindException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.apache.hc.core5.ssl.SSLContexts;
import org.example.host.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.unit.DataSize;

/** Every URL here, refused or not, leads to a server that the test has started. */
class OutboundClientTest {
    private static final byte[] HELLO = "hello".getBytes(UTF_8);
    private static final Duration PATIENT = Duration.ofMinutes(1);

    private final Loopback site = new Loopback(HttpServer.create(), 1);
    private final OutboundClient client = site.client();
    private final CountDownLatch hungUp = new CountDownLatch(1);

    OutboundClientTest() throws IOException {}

    @AfterEach
    void stop() {
        site.close();
    }

    @Test
    void anAnswerComesWithItsStatusTypeAndCharset() throws FetchFailure {
        String url = site.serve("/page", answer(200, HELLO, "Content-Type", "Text/HTML ; Charset=\"ISO-8859-1\""));

        assertThat(client.get(url))
                .usingRecursiveComparison()
                .isEqualTo(new Fetched(url, 200, "text/html", ISO_8859_1, HELLO));
    }

    @Test
    void anErrorStatusAndAnUnknownCharsetAreNoFailure() throws FetchFailure {
        Fetched gone = client.get(site.serve("/gone", answer(410, HELLO, "Content-Type", "text/plain;charset=runes")));

        assertThat(gone.successful()).isFalse();
        assertThat(gone.status()).isEqualTo(410);
        assertThat(gone.charset()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"site.test", "127.0.0.1", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]"})
    void loopbackIsReachedOnlyOnceItIsAllowed(String host) throws FetchFailure {
        site.names.add("127.0.0.1", site.address());
        site.names.add("::ffff:7f00:1", site.address());
        String url = site.serve("/", answer(200, HELLO)).replace("site.test", host);

        assertFails(
                Reason.ADDRESS_NOT_ALLOWED,
                () -> site.client(true, List.of(), PATIENT, SSLContexts::createDefault)
                        .get(url));
        assertThat(site.requests).isEmpty();
        assertThat(client.get(url).body()).isEqualTo(HELLO);
    }

    @Test
    void neitherARedirectNorANameThatChangesLeadsToARefusedAddress() throws IOException, FetchFailure {
        try (Loopback inner = secondAddress()) {
            String secret = inner.serve("/", answer(200, HELLO));
            site.names.add("inner.test", inner.address());
            String hop = site.serve("/hop", redirect(302, secret.replace("site.test", "inner.test")));
            assertFails(Reason.ADDRESS_NOT_ALLOWED, () -> client.get(hop));

            String changing = site.serve("/change", exchange -> {
                site.names.add("site.test", inner.address());
                redirect(302, secret).handle(exchange);
            });
            assertFails(Reason.ADDRESS_NOT_ALLOWED, () -> client.get(changing));

            assertThat(site.requests).hasSize(2);
            assertThat(inner.requests).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectIsFollowedWithoutCookiesOrCredentials(int status) throws FetchFailure {
        String end = site.serve("/end", answer(200, HELLO));
        String start = site.serve("/start", answer(status, HELLO, "Location", "end", "Set-Cookie", "seen=1"));

        assertThat(client.get(start.replace("//", "//name:secret@")).url()).isEqualTo(end);
        assertThat(site.requests)
                .hasSize(2)
                .allSatisfy(request ->
                        assertThat(request.getRequestHeaders().keySet()).doesNotContain("Cookie", "Authorization"));
    }

    @Test
    void aLocationInRawUtf8IsUnderstood() throws FetchFailure {
        String end = site.serve("/end/", answer(200, HELLO));
        String start = site.serve("/start", redirect(302, new String("/end/中文".getBytes(UTF_8), ISO_8859_1)));

        assertThat(client.get(start).url()).isEqualTo(end + "%E4%B8%AD%E6%96%87");
    }

    @Test
    void redirectsEndAfterTenAndStayOnHttp() {
        assertFails(Reason.TOO_MANY_REDIRECTS, () -> client.get(site.serve("/loop", redirect(302, "/loop"))));
        assertThat(site.requests).hasSize(11);
        String ftp = site.serve("/ftp", redirect(302, "ftp://site.test:" + site.port() + "/"));
        assertFails(Reason.INVALID_URL, () -> client.get(ftp));
    }

    @Test
    void theSizeLimitIsExactAndACallerCannotRaiseIt() throws FetchFailure {
        String fits = site.serve("/fits", answer(200, new byte[Loopback.MAX_SIZE]));
        String over = site.serve("/over", answer(200, new byte[Loopback.MAX_SIZE + 1]));

        assertThat(client.get(fits).body()).hasSize(Loopback.MAX_SIZE);
        assertFails(Reason.TOO_LARGE, () -> client.get(over));
        assertFails(Reason.TOO_LARGE, () -> client.get(over, DataSize.ofGigabytes(10)));
        assertFails(Reason.TOO_LARGE, () -> client.get(fits, DataSize.ofBytes(10)));
    }

    @Test
    void theLimitCountsInflatedBytes() throws IOException, FetchFailure {
        String bomb = site.serve("/bomb", answer(200, gzip(new byte[20_000_000]), "Content-Encoding", "gzip"));

        assertFails(Reason.TOO_LARGE, () -> client.get(bomb));
        assertThat(client.getFirst(bomb, DataSize.ofBytes(7)).body()).hasSize(7);
    }

    @Test
    void gzipInSeveralPartsIsReadWholeAndDamageIsAFailure() throws IOException, FetchFailure {
        var parts = new ByteArrayOutputStream();
        parts.writeBytes(gzip(HELLO));
        parts.writeBytes(gzip(HELLO));
        parts.write('\n');

        assertThat(client.get(site.serve("/parts", answer(200, parts.toByteArray(), "Content-Encoding", "GZIP")))
                        .body())
                .asString(UTF_8)
                .isEqualTo("hellohello");
        assertFails(
                Reason.CONNECTION_FAILED,
                () -> client.get(site.serve("/bad", answer(200, HELLO, "Content-Encoding", "gzip"))));
    }

    @Test
    void anEndlessBodyIsCutAndItsConnectionClosed() throws FetchFailure, InterruptedException {
        String url = site.serve("/endless", endless(8_192, 0));

        assertThat(client.getFirst(url, DataSize.ofBytes(100)).body()).hasSize(100);
        assertThat(hungUp.await(1, TimeUnit.MINUTES)).isTrue();
        assertThat(client.status(url)).isEqualTo(200);
        assertFails(Reason.TOO_LARGE, () -> client.get(url));
    }

    @Test
    void aTricklingBodyMeetsTheDeadline() {
        OutboundClient hasty =
                site.client(true, List.of("127.0.0.1"), Duration.ofMillis(400), SSLContexts::createDefault);

        assertFails(Reason.TIMEOUT, () -> hasty.get(site.serve("/slow", endless(1, 20))));
    }

    @Test
    void anInterruptedCallerIsLetGoAndTheConnectionClosed() throws InterruptedException {
        Thread caller = Thread.currentThread();
        String url = site.serve("/slow", exchange -> {
            caller.interrupt();
            endless(1, 20).handle(exchange);
        });

        assertFails(Reason.TIMEOUT, () -> client.get(url));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(hungUp.await(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void unknownNamesBrokenAnswersAndHeaderFloodsHaveTheirReasons() {
        String broken = site.serve("/broken", exchange -> exchange.sendResponseHeaders(200, 100));
        String flood = site.serve("/flood", answer(200, HELLO, "X-Long", "x".repeat(40_000)));

        assertFails(Reason.UNKNOWN_HOST, () -> client.get(broken.replace("site.test", "unknown.test")));
        assertFails(Reason.CONNECTION_FAILED, () -> client.get(broken));
        assertFails(Reason.CONNECTION_FAILED, () -> client.get(flood));
    }

    @Test
    void switchedOffNothingIsAsked() {
        OutboundClient off = site.client(false, List.of("127.0.0.1"), PATIENT, SSLContexts::createDefault);

        assertFails(Reason.SWITCHED_OFF, () -> off.get(site.serve("/", answer(200, HELLO))));
        assertThat(site.requests).isEmpty();
    }

    @Test
    void everyReasonHasItsText() {
        Texts texts = Server.shared(Host.class, Storage.SQLITE).bean(Texts.class);

        assertThat(Reason.values())
                .allMatch(reason -> texts.has(new FetchFailure(reason).detail().key()));
    }

    private HttpHandler endless(int bytes, int pauseMillis) {
        return exchange -> {
            try {
                exchange.sendResponseHeaders(200, 0);
                while (!Thread.currentThread().isInterrupted()) {
                    exchange.getResponseBody().write(new byte[bytes]);
                    exchange.getResponseBody().flush();
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauseMillis));
                }
            } catch (IOException closedByTheClient) {
                hungUp.countDown();
            }
        };
    }

    private static Loopback secondAddress() throws IOException {
        try {
            return new Loopback(HttpServer.create(), 2);
        } catch (BindException e) {
            return Assumptions.abort("This system has only one loopback address");
        }
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}

package dev.genkan.outbound;

import static dev.genkan.outbound.Loopback.assertFails;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.genkan.outbound.FetchFailure.Reason;
import java.io.DataInputStream;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboundTlsTest {
    @Test
    void aCertificateMustBeTrustedAndMadeOutToTheName(@TempDir Path folder) throws Exception {
        SSLContext own = selfSigned(folder.resolve("site.p12"));
        HttpsServer server = HttpsServer.create();
        server.setHttpsConfigurator(new HttpsConfigurator(own));
        try (Loopback site = new Loopback(server, 1)) {
            site.names.add("other.test", site.address());
            String url = site.serve("/", Loopback.answer(204, new byte[0])).replace("http:", "https:");
            OutboundClient trusting = site.client(true, List.of("127.0.0.1"), Duration.ofMinutes(1), () -> own);

            assertFails(Reason.CONNECTION_FAILED, () -> site.client().get(url));
            assertFails(Reason.CONNECTION_FAILED, () -> trusting.get(url.replace("site.test", "other.test")));
            assertThat(site.requests).isEmpty();
            assertThat(trusting.status(url)).isEqualTo(204);
        }
    }

    /** Java's own server refuses such a name, so the test reads the client's first message itself. */
    @Test
    void aNameWithAnUnderscoreIsAnnounced() throws Exception {
        try (Loopback site = new Loopback(HttpServer.create(), 1);
                ServerSocket listener = new ServerSocket(0, 1, site.address())) {
            site.names.add("my_site.test", site.address());
            FutureTask<String> hello = new FutureTask<>(() -> {
                try (Socket socket = listener.accept()) {
                    var in = new DataInputStream(socket.getInputStream());
                    in.skipNBytes(3);
                    return new String(in.readNBytes(in.readUnsignedShort()), ISO_8859_1);
                }
            });
            new Thread(hello).start();

            assertFails(
                    Reason.CONNECTION_FAILED,
                    () -> site.client().get("https://my_site.test:" + listener.getLocalPort()));
            assertThat(hello.get(1, TimeUnit.MINUTES)).contains("my_site.test");
        }
    }

    private static SSLContext selfSigned(Path store) throws Exception {
        String password = "for-this-test";
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=site.test",
                        "-ext",
                        "san=dns:site.test",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        password)
                .start();
        assertThat(keytool.waitFor()).isZero();
        return SSLContexts.custom()
                .loadKeyMaterial(store, password.toCharArray(), password.toCharArray())
                .loadTrustMaterial(store, password.toCharArray())
                .build();
    }
}

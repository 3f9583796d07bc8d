package dev.genkan.outbound;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.StandardConstants;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.HttpsSupport;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.pool.PoolConcurrencyPolicy;
import org.apache.hc.core5.pool.PoolReusePolicy;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;

/** Builds an HTTP client that connects where its resolver says, remembers nothing, and does nothing unasked. */
final class Connections {
    private static final int MAX_CONNECTIONS = 256;
    private static final Http1Config HEADER_LIMITS = Http1Config.custom()
            .setMaxHeaderCount(200)
            .setMaxLineLength(32 * 1024)
            .build();

    private Connections() {}

    static CloseableHttpClient client(CheckingResolver resolver, Supplier<SSLContext> trust, Duration timeout) {
        TlsSocketStrategy tls = (socket, host, port, attachment, context) ->
                new Tls(trust.get(), host).upgrade(socket, host, port, attachment, context);
        // A socket made in any other way obeys the JVM's SOCKS settings.
        var operator = new DefaultHttpClientConnectionOperator(
                proxy -> new Socket(Proxy.NO_PROXY), null, resolver, scheme -> scheme.equals("https") ? tls : null);
        var pool = new PoolingHttpClientConnectionManager(
                operator,
                PoolConcurrencyPolicy.STRICT,
                PoolReusePolicy.LIFO,
                TimeValue.NEG_ONE_MILLISECOND,
                ManagedHttpClientConnectionFactory.builder()
                        .http1Config(HEADER_LIMITS)
                        .build());
        pool.setMaxTotal(MAX_CONNECTIONS);
        pool.setDefaultMaxPerRoute(MAX_CONNECTIONS);
        pool.setDefaultConnectionConfig(ConnectionConfig.custom()
                // Half, to leave time for a host's next address when its first is silent.
                .setConnectTimeout(Timeout.of(timeout.dividedBy(2)))
                .setSocketTimeout(Timeout.of(timeout))
                .build());
        return HttpClients.custom()
                .setConnectionManager(pool)
                .setRoutePlanner(new DefaultRoutePlanner(null))
                .setConnectionReuseStrategy((request, response, context) -> false)
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setAuthenticationEnabled(false)
                        .setProtocolUpgradeEnabled(false)
                        .build())
                .setUserAgent("Mozilla/5.0 (compatible; Genkan)")
                .disableCookieManagement()
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .disableContentCompression()
                .build();
    }

    /** Java neither announces nor verifies a host name with an underscore, so both are done for it. */
    private static final class Tls extends DefaultClientTlsStrategy {
        private final String host;

        Tls(SSLContext trust, String host) {
            super(trust, HostnameVerificationPolicy.CLIENT, HttpsSupport.getDefaultHostnameVerifier());
            this.host = host;
        }

        @Override
        protected void initializeSocket(SSLSocket socket) {
            if (host.contains("_")) {
                SSLParameters parameters = socket.getSSLParameters();
                parameters.setServerNames(
                        List.of(new SNIServerName(StandardConstants.SNI_HOST_NAME, host.getBytes(US_ASCII)) {}));
                socket.setSSLParameters(parameters);
            }
        }
    }
}

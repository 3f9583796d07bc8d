package dev.genkan.outbound;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Hands the HTTP client only allowed addresses. It connects to exactly these, so a name cannot change its meaning
 * between check and use.
 */
record CheckingResolver(DnsResolver names, AddressRules rules) implements DnsResolver {

    static final class NotAllowed extends UnknownHostException {
        private static final long serialVersionUID = 1L;
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        InetAddress[] allowed =
                Arrays.stream(names.resolve(host)).filter(rules::allow).toArray(InetAddress[]::new);
        if (allowed.length == 0) {
            throw new NotAllowed();
        }
        // A lookup cannot be stopped, but one that outlasted its fetch must not lead to a connection.
        if (Thread.currentThread().isInterrupted()) {
            throw new UnknownHostException("The fetch was given up");
        }
        return allowed;
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }
}

package dev.genkan.testsupport;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A real SMTP server on loopback, and what it has received. */
public final class Inbox implements AutoCloseable {
    private final Set<String> read = ConcurrentHashMap.newKeySet();
    private final int port;
    private GreenMail server;

    public Inbox() {
        server = listen(0);
        port = server.getSmtp().getPort();
    }

    public int port() {
        return port;
    }

    /** The variables that point an application here, followed by the others. */
    public List<String> settings(String... others) {
        return Stream.concat(Stream.of("SPRING_MAIL_HOST=127.0.0.1", "SPRING_MAIL_PORT=" + port), Stream.of(others))
                .toList();
    }

    /** Lets a client sign in with this username and password. */
    public void allow(String username, String password) {
        server.setUser(username + "@smtp.example.org", username, password);
    }

    /** Waits for an unread mail to this address whose subject holds the text. */
    public ReceivedMail next(String address, String subject) {
        return await("a mail to " + address + " about " + subject)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(30))
                .until(
                        () -> all(address).stream()
                                .filter(mail -> mail.subject().contains(subject))
                                .filter(mail -> read.add(mail.header("Message-ID")))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    /** Everything for this address so far, in any letter case. */
    public List<ReceivedMail> all(String address) {
        return Stream.of(server.getReceivedMessages())
                .map(ReceivedMail::new)
                .filter(mail -> mail.header("To").equalsIgnoreCase(address))
                .toList();
    }

    /** Listens again after {@link #close}, on the same port and with nothing received. */
    public void reopen() {
        server = listen(port);
    }

    @Override
    public void close() {
        server.stop();
    }

    private static GreenMail listen(int port) {
        ServerSetup setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        GreenMail server = new GreenMail(setup);
        server.start();
        return server;
    }
}

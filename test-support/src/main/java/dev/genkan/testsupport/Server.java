package dev.genkan.testsupport;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** The real application, listening on loopback. */
public final class Server implements AutoCloseable {
    public static final String SETUP_TOKEN = "the-set-up-token-of-the-tests";

    /** The password of every user that a server makes. */
    public static final String PASSWORD = "Quiet-Harbour-42";

    private static final Map<Installation, Server> SHARED = new HashMap<>();
    private static final AtomicInteger USERS = new AtomicInteger();

    private final Class<?> application;
    private final Map<String, String> settings = new HashMap<>();
    private final TestClock clock = new TestClock();
    private final String address;
    private ConfigurableApplicationContext context;
    private @Nullable Client admin;

    private record Installation(Class<?> application, Storage storage) {}

    private Server(Class<?> application, List<String> properties) {
        this.application = application;
        for (String property : properties) {
            String[] parts = property.split("=", 2);
            settings.put(parts[0], parts[1]);
        }
        if (!settings.containsKey("GENKAN_DATA_DIR")) {
            settings.computeIfAbsent(
                    "genkan.data-dir", key -> TemporaryFolders.create().toString());
        }
        context = new TestApplication(application, settings, clock).run();
        String port = context.getEnvironment().getRequiredProperty("local.server.port");
        settings.put("server.port", port);
        address = "http://127.0.0.1:" + port + context.getEnvironment().getProperty("server.servlet.context-path", "");
    }

    /**
     * Starts a server that is not set up yet, on a new SQLite database unless the properties name one.
     *
     * @param properties each as {@code key=value}; a key in capitals is passed as an environment variable
     */
    public static Server start(Class<?> application, List<String> properties) {
        return new Server(application, properties);
    }

    /** The server that all tests share, set up with open registration. Do not close it, restart it or move its clock. */
    public static synchronized Server shared(Class<?> application, Storage storage) {
        return SHARED.computeIfAbsent(new Installation(application, storage), unused -> {
            Server server = start(application, storage.fresh());
            server.admin();
            return server;
        });
    }

    /** Stops this server and starts it again with the same data, port and clock. Its clients go on working. */
    public Server restart() {
        context.close();
        context = new TestApplication(application, settings, clock).run();
        return this;
    }

    /** The address of a path within the application, whose context path it adds. */
    public String url(String path) {
        return address + path;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public TestClock clock() {
        return clock;
    }

    /** A new visitor without cookies. */
    public Client guest() {
        return new Client(address);
    }

    /** The same visitor, with the same cookies, at this node. */
    public Client visitedBy(Client visitor) {
        return visitor.movedTo(address);
    }

    /** The administrator {@code root}, signed in. The first call sets the site up with open registration. */
    public synchronized Client admin() {
        if (admin == null) {
            admin = signUp("/api/setup", "root", Map.of("token", SETUP_TOKEN, "registration", "open"));
        }
        return admin;
    }

    /** A newly registered user, signed in. Sets the site up first if {@link #admin} has not. */
    public Client newUser() {
        admin();
        return signUp("/api/auth/register", "user" + (1_000 + USERS.incrementAndGet()), Map.of());
    }

    @Override
    public void close() {
        context.close();
    }

    private Client signUp(String path, String username, Map<String, String> further) {
        Map<String, String> body = new HashMap<>(further);
        body.putAll(Map.of("username", username, "email", username + "@example.org", "password", PASSWORD));
        Client client = guest();
        return client.knownAs(client.post(path, body).expect(201).json().required("user"));
    }
}

package dev.genkan.storage;

import dev.genkan.Internal;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.Assert;

/** Runs small recurring jobs off the request path, without switching on the application's own scheduling. */
public final class Chores implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final Database database;
    private final Clock clock;
    private final Map<String, Chore> shared = new ConcurrentHashMap<>();
    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor(job -> {
        Thread thread = new Thread(job, "genkan-chores");
        thread.setDaemon(true);
        return thread;
    });

    private record Chore(Duration pause, Runnable job) {}

    Chores(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        everyOnEachNode(MINUTE, "run the jobs that are due", this::runDue);
    }

    /**
     * Runs the job once in each pause, on one of the nodes and however often they restart. Nodes look for due jobs
     * every minute. A run that fails is logged, and not repeated before its next turn.
     *
     * @param name tells the job from all others, on every node
     */
    public void every(Duration pause, String name, Runnable job) {
        Assert.isNull(shared.putIfAbsent(name, new Chore(pause, job)), () -> "Two jobs are called '" + name + "'");
    }

    /** For a job on this node's own memory: runs it here, first within a minute and then after each pause. */
    @SuppressWarnings("FutureReturnValueIgnored") // The job cannot fail: it is wrapped.
    public void everyOnEachNode(Duration pause, String name, Runnable job) {
        long millis = pause.toMillis();
        executor.scheduleWithFixedDelay(
                () -> attempt(name, job), Math.min(millis, MINUTE.toMillis()), millis, TimeUnit.MILLISECONDS);
    }

    /** Runs each due job that no other node has taken. */
    @Internal
    public void runDue() {
        shared.forEach((name, chore) -> {
            if (take(name, chore.pause())) {
                attempt(name, chore.job());
            }
        });
    }

    /** Stops all jobs. Spring calls it at shutdown. */
    @Internal
    @Override
    public void close() {
        executor.shutdownNow();
    }

    // The distance either way, so that a clock which once ran ahead does not put the job off for as long.
    private boolean take(String name, Duration pause) {
        return database.update("""
                INSERT INTO genkan_chore VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET began_at = excluded.began_at
                WHERE abs(excluded.began_at - genkan_chore.began_at) >= ?""", name, clock.millis(), pause.toMillis()) == 1;
    }

    private static void attempt(String name, Runnable job) {
        try {
            job.run();
        } catch (RuntimeException e) {
            LOG.warn("The job '{}' failed and will run again", name, e);
        }
    }
}

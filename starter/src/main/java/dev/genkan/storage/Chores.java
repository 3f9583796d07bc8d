package dev.genkan.storage;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs small recurring jobs off the request path, without switching on the application's own scheduling. */
public final class Chores implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);

    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor(job -> {
        Thread thread = new Thread(job, "genkan-chores");
        thread.setDaemon(true);
        return thread;
    });

    Chores() {}

    /** Runs the job on every node, first within a minute and then after each pause. A failed run is logged. */
    @SuppressWarnings("FutureReturnValueIgnored") // The job cannot fail: it is wrapped.
    public void every(Duration pause, String name, Runnable job) {
        Runnable wrapped = () -> {
            try {
                job.run();
            } catch (RuntimeException e) {
                LOG.warn("The job '{}' failed and will run again", name, e);
            }
        };
        long millis = pause.toMillis();
        executor.scheduleWithFixedDelay(wrapped, Math.min(millis, 60_000), millis, TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}

package dev.genkan.password;

import dev.genkan.problem.Refusal;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** Lets only as many hashes run at once as the heap and the cores can bear, and only a few wait. */
final class HashGate {
    private static final long HEAP_FOR_THE_REST = DataSize.ofMegabytes(128).toBytes();

    private final Semaphore running;
    private final Semaphore admitted;
    private final Duration patience;

    HashGate(int atOnce, int waiting, Duration patience) {
        this.running = new Semaphore(atOnce, true);
        this.admitted = new Semaphore(atOnce + waiting);
        this.patience = patience;
    }

    static int howManyFit(long bytesPerHash, long heap, int cores) {
        long spare = heap - Math.max(HEAP_FOR_THE_REST, heap / 2);
        return (int) Math.max(1, Math.min(cores, spare / bytesPerHash));
    }

    <T> T run(Supplier<T> hash) {
        if (!admitted.tryAcquire()) {
            throw busy();
        }
        try {
            if (!running.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
            try {
                return hash.get();
            } finally {
                running.release();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        } finally {
            admitted.release();
        }
    }

    private static Refusal busy() {
        return Refusal.of(HttpStatus.SERVICE_UNAVAILABLE, "SERVER_BUSY").retryAfter(Duration.ofSeconds(5));
    }
}

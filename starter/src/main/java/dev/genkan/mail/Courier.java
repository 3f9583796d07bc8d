package dev.genkan.mail;

import dev.genkan.storage.Signals;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;

/** Empties the outbox on a thread of its own: at once when mail arrives, and every few seconds for retries. */
final class Courier implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration ROUND = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);
    // Not given up at once: a server that wants a password answers as if the address were wrong.
    private static final Duration PAUSE_AFTER_REFUSAL = Duration.ofHours(6);

    private final Outbox outbox;
    private final Dispatch dispatch;
    private final MailProperties properties;
    private final Semaphore bell = new Semaphore(0);
    private volatile @Nullable Thread thread;

    Courier(Outbox outbox, Dispatch dispatch, Signals signals, MailProperties properties) {
        this.outbox = outbox;
        this.dispatch = dispatch;
        this.properties = properties;
        signals.listen(Outbox.TOPIC, key -> wake());
    }

    void wake() {
        if (isRunning()) {
            bell.release();
        }
    }

    static Duration pauseAfter(int attempt) {
        Duration doubled = ROUND.multipliedBy(1L << Math.min(attempt - 1, 20));
        return Collections.min(List.of(doubled, LONGEST_PAUSE));
    }

    @Override
    public boolean isAutoStartup() {
        return properties.deliver();
    }

    @Override
    public void start() {
        Thread started = new Thread(this::work, "genkan-mail");
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    /** Lets a delivery finish, as one that is cut off would be repeated. */
    @Override
    public void stop() {
        Thread stopping = thread;
        thread = null;
        bell.release();
        try {
            if (stopping != null) {
                stopping.join(ROUND.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }

    private boolean isOnDuty() {
        return Thread.currentThread().equals(thread);
    }

    private void work() {
        try {
            while (isOnDuty()) {
                if (!deliverSome() && bell.tryAcquire(ROUND.toMillis(), TimeUnit.MILLISECONDS)) {
                    bell.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Whether there may be more to do. */
    private boolean deliverSome() {
        try {
            List<String> due = dispatch.source() == Dispatch.Source.NONE ? List.of() : outbox.due();
            for (String id : due) {
                if (isOnDuty()) {
                    outbox.take(id).ifPresent(this::deliver);
                }
            }
            return !due.isEmpty();
        } catch (RuntimeException e) {
            LOG.warn("The outbox cannot be read or written: {}", e.getMessage());
            return false;
        }
    }

    private void deliver(Outbox.Taken mail) {
        Optional<Undelivered> failure = mail.letter() == null
                ? Optional.of(new Undelivered("The mail was stored under another AUTH_SECRET.", true))
                : dispatch.send(mail.letter());
        if (failure.isEmpty()) {
            outbox.sent(mail.id());
            return;
        }
        Undelivered why = failure.get();
        outbox.postpone(mail.id(), why.lasting() ? PAUSE_AFTER_REFUSAL : pauseAfter(mail.attempt()), why.reason());
        if (mail.attempt() == 1) {
            LOG.warn("A mail was not sent and will be tried again: {}", why.reason());
        }
    }
}

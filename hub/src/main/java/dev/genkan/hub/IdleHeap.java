package dev.genkan.hub;

import com.sun.management.OperatingSystemMXBean;
import dev.genkan.storage.Chores;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.springframework.util.unit.DataSize;

/**
 * Hands memory back when the hub has fallen idle. Checking one password takes 128 MiB, which Java would keep until its
 * next full collection, and an idle process has none.
 */
final class IdleHeap {
    private static final Duration PAUSE = Duration.ofSeconds(3);
    private static final long IDLE_NANOS = PAUSE.dividedBy(20).toNanos();
    private static final long WORTH_IT = DataSize.ofMegabytes(32).toBytes();

    private final OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private long worked;
    private long tidySize;

    private IdleHeap() {}

    static void watch(Chores chores) {
        chores.everyOnEachNode(PAUSE, "shrink the idle heap", new IdleHeap()::look);
    }

    private void look() {
        long before = worked;
        worked = system.getProcessCpuTime();
        if (worked - before < IDLE_NANOS && Runtime.getRuntime().totalMemory() > tidySize + WORTH_IT) {
            System.gc();
            tidySize = Runtime.getRuntime().totalMemory();
        }
    }
}

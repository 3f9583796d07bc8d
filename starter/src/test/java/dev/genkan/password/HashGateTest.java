package dev.genkan.password;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.genkan.problem.Refusal;
import dev.genkan.testsupport.Together;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

class HashGateTest {
    private static final Duration PATIENT = Duration.ofMinutes(1);

    @ParameterizedTest
    @CsvSource({"128, 8, 1", "256, 8, 1", "512, 8, 2", "1024, 8, 4", "8192, 2, 2"})
    void heapAndCoresBoundHowManyRun(int heapMegabytes, int cores, int atOnce) {
        long scrypt = DataSize.ofMegabytes(128).toBytes();

        assertThat(HashGate.howManyFit(
                        scrypt, DataSize.ofMegabytes(heapMegabytes).toBytes(), cores))
                .isEqualTo(atOnce);
    }

    @Test
    void ofFiftyAtOnceAFewRunAFewWaitAndTheRestAreRefused() {
        HashGate gate = new HashGate(2, 3, PATIENT);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger refused = new AtomicInteger();

        List<HttpStatus> outcomes = Together.run(50, index -> {
            try {
                return gate.run(() -> {
                    assertThat(running.incrementAndGet()).isLessThanOrEqualTo(2);
                    await().until(() -> refused.get() == 45);
                    running.decrementAndGet();
                    return HttpStatus.OK;
                });
            } catch (Refusal busy) {
                refused.incrementAndGet();
                return busy.status();
            }
        });

        assertThat(outcomes)
                .containsOnly(HttpStatus.OK, HttpStatus.SERVICE_UNAVAILABLE)
                .filteredOn(HttpStatus.OK::equals)
                .hasSize(5);
    }

    @Test
    void aWaiterGivesUpAndNoPlaceIsLost() {
        HashGate gate = new HashGate(1, 1, Duration.ZERO);

        assertThatThrownBy(() -> gate.run(() -> gate.run(() -> "second"))).hasMessage("SERVER_BUSY");

        assertThat(gate.run(() -> "next")).isEqualTo("next");
    }
}

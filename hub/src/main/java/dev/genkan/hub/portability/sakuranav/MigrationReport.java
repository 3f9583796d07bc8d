package dev.genkan.hub.portability.sakuranav;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a migration tells the person who runs it. */
public final class MigrationReport {
    private final List<String> moved = new ArrayList<>();
    private final List<String> attention = new ArrayList<>();
    private final List<String> left = new ArrayList<>();

    MigrationReport() {}

    void moved(String line) {
        moved.add(line);
    }

    void needsAttention(String line) {
        attention.add(line);
    }

    void leftBehind(String what) {
        left.add(what);
    }

    void leftBehind(String what, long count) {
        if (count > 0) {
            left.add(what + ": " + count);
        }
    }

    public List<String> lines() {
        return Stream.of(
                        section("Moved", moved), section("Needs your attention", attention), section("Not moved", left))
                .flatMap(List::stream)
                .toList();
    }

    /** Names come from users, and must not steer a terminal. */
    private static List<String> section(String title, List<String> entries) {
        return entries.isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of("", title + ":"),
                                entries.stream().map(entry -> "  " + entry.replaceAll("\\p{Cc}", " ")))
                        .toList();
    }
}

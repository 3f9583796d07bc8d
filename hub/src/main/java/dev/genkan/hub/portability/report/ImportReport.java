package dev.genkan.hub.portability.report;

import java.util.List;

/**
 * What became of every entry of a file.
 *
 * @param skipped the first {@value Tally#MOST_NOTES} of the entries that were left out
 * @param warnings entries that came in with something changed or missing, and doubts about the file
 */
public record ImportReport(
        String format,
        long added,
        long updated,
        long duplicates,
        long removed,
        long skippedCount,
        List<Note> skipped,
        List<Note> warnings) {

    public record Note(String where, String reason) {}
}

package dev.genkan.csv;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/** A CSV file that is streamed to the client. No cell of it runs as a formula. */
public final class CsvDownload {

    private final CSVPrinter printer;

    /** Starts the answer, with a byte order mark for Excel's sake and the row of titles. */
    public CsvDownload(HttpServletResponse response, String fileName, String... titles) throws IOException {
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(fileName).build().toString());
        response.getWriter().write('\uFEFF');
        printer = CSVFormat.RFC4180.print(response.getWriter());
        printer.printRecord(List.of(titles));
    }

    /** Adds a row. Text that would start a formula gets an apostrophe in front. */
    public void row(Object... cells) throws IOException {
        printer.printRecord(Stream.of(cells)
                .map(cell -> cell instanceof String text ? FormulaGuard.add(text) : cell)
                .toList());
    }
}

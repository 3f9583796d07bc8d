package dev.genkan.hub.portability;

import dev.genkan.hub.bookmarks.Bookmark;
import dev.genkan.hub.bookmarks.BookmarkWriter;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.Cards;
import dev.genkan.hub.collection.Owner;
import dev.genkan.hub.portability.archive.ArchiveExport;
import dev.genkan.validation.Normalise;
import dev.genkan.validation.OneOf;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class ExportRoutes {
    private final Cards cards;
    private final ArchiveExport archives;
    private final Clock clock;

    record ExportOptions(@OneOf({"zip", "html", "csv"}) String format) {
        ExportOptions {
            format = Normalise.orDefault(format, "zip");
        }
    }

    ExportRoutes(Cards cards, ArchiveExport archives, Clock clock) {
        this.archives = archives;
        this.cards = cards;
        this.clock = clock;
    }

    @GetMapping("/api/export")
    @ResponseBody
    void export(Owner owner, @Valid @ParameterObject ExportOptions options, HttpServletResponse response)
            throws IOException {
        boolean html = options.format().equals("html");
        String name = "genkan-" + LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC) + "." + options.format();

        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name).build().toString());
        if (options.format().equals("zip")) {
            response.setContentType("application/zip");
            archives.write(owner, response.getOutputStream());
            return;
        }
        response.setContentType("text/" + options.format() + ";charset=UTF-8");
        BookmarkWriter writer =
                html ? BookmarkWriter.html(response.getOutputStream()) : BookmarkWriter.csv(response.getOutputStream());
        // Browsers know folders, and most know no tags: a card's first tag is its folder.
        cards.forEach(
                owner,
                html,
                card -> write(writer, card, html ? card.tags().stream().limit(1).toList() : List.of()));
        // Not closed on failure, which would make half an export look whole.
        writer.close();
    }

    private static void write(BookmarkWriter writer, Card card, List<String> folders) {
        // Any other card would come back as a site.
        if (!card.type().equals(Card.SITE) || !card.opensAddress()) {
            return;
        }
        try {
            writer.write(new Bookmark(
                    card.link(),
                    card.name(),
                    card.description(),
                    card.content(),
                    card.tags(),
                    folders,
                    card.createdAt(),
                    card.unread(),
                    card.archived(),
                    card.pinned()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

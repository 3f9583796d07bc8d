package dev.genkan.hub.preview;

import dev.genkan.hub.asset.AssetKind;
import dev.genkan.hub.card.Card;
import dev.genkan.hub.collection.Owner;
import dev.genkan.outbound.FetchFailure;
import dev.genkan.outbound.Fetched;
import dev.genkan.outbound.OutboundClient;
import dev.genkan.problem.Refusal;
import dev.genkan.upload.StoredFile;
import dev.genkan.upload.Uploads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Reads sites through the guarded client. */
@Component
public class Previews {
    private static final DataSize HEAD = DataSize.ofKilobytes(512);
    private static final DataSize LARGEST_ICON = DataSize.ofKilobytes(256);
    private static final int ICONS_TRIED = 3;

    private final OutboundClient client;
    private final Uploads uploads;

    /** Title and description are empty where the page has none; the icons are addresses, the best first. */
    public record Preview(String title, String description, List<String> icons) {}

    Previews(OutboundClient client, Uploads uploads) {
        this.client = client;
        this.uploads = uploads;
    }

    public Preview read(String url) throws FetchFailure {
        Fetched fetched = client.getFirst(url, HEAD);
        Document page = parse(fetched);
        Stream<String> declared = Stream.of("link[rel~=(?i)apple-touch-icon]", "link[rel~=(?i)(^|\\s)icon]")
                .flatMap(links -> page.select(links).eachAttr("abs:href").stream())
                .limit(ICONS_TRIED - 1);
        return new Preview(
                first(
                        Card.LONGEST_NAME,
                        page.title(),
                        page.select("meta[property=og:title]").attr("content")),
                first(
                        Card.LONGEST_NAME,
                        page.select("meta[name=description]").attr("content"),
                        page.select("meta[property=og:description]").attr("content")),
                Stream.concat(declared, Stream.of(fetched.url().replaceFirst("^(\\w+://[^/]+).*", "$1/favicon.ico")))
                        .distinct()
                        .toList());
    }

    /** Stores the first of the icons that can be had and really is a picture. */
    public Optional<StoredFile> storeIcon(Owner owner, Preview preview) {
        return preview.icons().stream()
                .flatMap(url -> store(owner, url).stream())
                .findFirst();
    }

    private Optional<StoredFile> store(Owner owner, String url) {
        try {
            Fetched icon = client.get(url, LARGEST_ICON);
            return icon.successful()
                    ? Optional.of(uploads.store(
                            owner.id(), AssetKind.ICON.rules(), "icon", new ByteArrayInputStream(icon.body())))
                    : Optional.empty();
        } catch (FetchFailure | Refusal noPicture) {
            return Optional.empty();
        }
    }

    private static Document parse(Fetched fetched) {
        // The title of an error page, or of a check for robots, is not the site's.
        byte[] html = fetched.successful() && fetched.mediaType().contains("html") ? fetched.body() : new byte[0];
        try {
            return Jsoup.parse(
                    new ByteArrayInputStream(html),
                    fetched.charset() == null ? null : fetched.charset().name(),
                    fetched.url());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String first(int longest, String... texts) {
        return Stream.of(texts)
                .map(text -> text.substring(0, Math.min(text.length(), longest))
                        .replaceAll("[\\s\\p{Cc}\\p{Cs}]+", " ")
                        .strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}

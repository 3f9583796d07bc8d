package dev.genkan.hub.card;

import dev.genkan.hub.collection.Colors;
import dev.genkan.hub.collection.References;
import dev.genkan.page.Page;
import dev.genkan.validation.Normalise;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * What stands for a card: its picture, or else letters on a colour.
 *
 * @param picture an address, or empty
 * @param color empty if the hue is to be used, which is the same for every card of one site
 */
public record Tile(String picture, String letters, String color, int hue) {
    private static final int HUES = 12;

    public static Tile of(Page page, Card card) {
        return of(card, file -> page.url(References.file(file)));
    }

    /** The function gives the address of a file from its id. */
    public static Tile of(Card card, UnaryOperator<String> fileAddress) {
        String picture = References.files(card.icon()).stream()
                .findFirst()
                .map(fileAddress)
                .orElse(card.icon().startsWith("data:image/") ? card.icon() : "");
        String initial = (card.name() + card.site())
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("·")
                .toUpperCase(Locale.ROOT);
        return new Tile(
                picture,
                Normalise.orDefault(card.letters(), initial),
                Colors.isHex(card.color()) ? card.color() : card.kind().color(),
                Math.floorMod(card.site().hashCode(), HUES));
    }

    /** The font size at which the letters fit a tile of 40 units. */
    public int fontSize() {
        return Math.min(
                19,
                54
                        / Math.max(
                                1,
                                letters.codePoints()
                                        .map(letter -> letter < 0x2E80 ? 1 : 2)
                                        .sum()));
    }
}

package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;

/** The coloured letter that stands for a site. */
public final class Tile {
    private static final int HUES = 12;

    private Tile() {}

    public static String letter(Card card) {
        return (card.name() + card.site())
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("·");
    }

    /** The same for every card of one site. */
    public static int hue(Card card) {
        return Math.floorMod(card.site().hashCode(), HUES);
    }
}

package dev.genkan.hub.bookmarks;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Chooses among the code pages for Latin letters, which the detectors cannot tell apart on a few titles. */
final class LatinCodePages {

    private static final String PUNCTUATION = "\u00A0‘’‚“”„«»–—…•·€£©®™°§×¿¡";

    private record Alphabet(String codePage, String letters) {}

    /** The commonest first, as it wins a tie. */
    private static final List<Alphabet> ALPHABETS = List.of(
            new Alphabet("windows-1252", "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ"),
            new Alphabet("windows-1250", "ąćęłńóśźż"),
            new Alphabet("windows-1250", "áäčćďđéěíľňóôřšťúůýž"),
            new Alphabet("windows-1250", "áéíóöőúüű"),
            new Alphabet("windows-1254", "âçğıİöşü"),
            new Alphabet("ISO-8859-2", "ąćęłńóśźżáčďéěíňřšťúůýž"),
            new Alphabet("x-MacRoman", "àáâãäåçèéêëíîïñóôöøùúûüß"),
            new Alphabet("IBM850", "àáâãäåçèéêëíîïñóôöøùúûüß"));

    private LatinCodePages() {}

    /** The one that gives the fewest characters foreign to a single alphabet. */
    static Charset choose(byte[] sample) {
        Alphabet best = Collections.min(ALPHABETS, Comparator.comparingLong(alphabet -> strangers(sample, alphabet)));
        return Charset.forName(best.codePage());
    }

    private static long strangers(byte[] sample, Alphabet alphabet) {
        String known = alphabet.letters() + alphabet.letters().toUpperCase(Locale.ROOT) + PUNCTUATION;
        String text = new String(sample, Charset.forName(alphabet.codePage()));
        return IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) > 0x7F && (known.indexOf(text.charAt(i)) < 0 || breaksWord(text, i)))
                .count();
    }

    /** A capital or a sign between two small letters. */
    private static boolean breaksWord(String text, int index) {
        char c = text.charAt(index);
        return index > 0
                && index + 1 < text.length()
                && Character.isLowerCase(text.charAt(index - 1))
                && Character.isLowerCase(text.charAt(index + 1))
                && !Character.isLowerCase(c)
                && "\u00A0’–—·".indexOf(c) < 0;
    }
}

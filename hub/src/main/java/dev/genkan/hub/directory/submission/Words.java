package dev.genkan.hub.directory.submission;

import com.ibm.icu.text.BreakIterator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Counts words: by the spaces between them, or by ICU's dictionaries in scripts that have none. */
final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\u200B;!|—،]+|,(?!\\d)");
    private static final Pattern UNSPACED = Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]");

    private Words() {}

    static long count(String text) {
        return SPACE.splitAsStream(text).mapToLong(Words::inRun).sum();
    }

    private static long inRun(String run) {
        if (!UNSPACED.matcher(run).find()) {
            return run.codePoints().anyMatch(Character::isLetterOrDigit) ? 1 : 0;
        }
        BreakIterator boundaries = BreakIterator.getWordInstance(Locale.ROOT);
        boundaries.setText(run);
        long words = 0;
        while (boundaries.next() != BreakIterator.DONE) {
            words += boundaries.getRuleStatus() >= BreakIterator.WORD_NONE_LIMIT ? 1 : 0;
        }
        return words;
    }
}

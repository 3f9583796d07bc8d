package dev.genkan.csv;

import java.util.regex.Pattern;

/**
 * Keeps spreadsheets from running text as a formula, by an apostrophe that can be taken off again.
 *
 * <p>A spreadsheet that is set to another separator starts cells after semicolons, tabs and line breaks too, so those
 * places are guarded as well. Apostrophes that already stand before a formula get one more, which makes undoing exact.
 */
public final class FormulaGuard {

    private static final String CELL_START = "(?<![^;\\t\\r\\n])";
    private static final String BEFORE_FORMULA = "(?=['\"\\p{Z}\\p{Cf}]*+[-=+@＝＋－＠﹦﹢﹣﹫])";
    private static final String BEFORE_CONTROL = "(?='*+[\\t\\r\\n])";

    private static final Pattern UNGUARDED = Pattern.compile(CELL_START + BEFORE_FORMULA + "|^" + BEFORE_CONTROL);
    private static final Pattern GUARD = Pattern.compile(CELL_START + "'" + BEFORE_FORMULA + "|^'" + BEFORE_CONTROL);

    private FormulaGuard() {}

    /** The cell as it must be written. */
    public static String add(String cell) {
        return UNGUARDED.matcher(cell).replaceAll("'");
    }

    /** What {@link #add} was given. */
    public static String remove(String cell) {
        return cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll("");
    }
}

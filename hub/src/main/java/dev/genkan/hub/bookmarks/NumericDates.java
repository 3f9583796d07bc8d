package dev.genkan.hub.bookmarks;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates that are one number. Its size tells its unit. */
final class NumericDates {

    /** In the year 2286. Larger numbers count something smaller than seconds. */
    static final long END_OF_SECONDS = 10_000_000_000L;

    private static final long START_OF_SECONDS = 100_000_000L;
    private static final Instant CHROME_EPOCH = Instant.parse("1601-01-01T00:00:00Z");
    private static final Instant SPREADSHEET_EPOCH = Instant.parse("1899-12-30T00:00:00Z");
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d{1,18}|[1-8]\\d{18})(?:[.,](\\d{1,20}))?");
    private static final Pattern GROUPED =
            Pattern.compile("(\\d{1,3}(?:[,.'’\\p{Z}]\\d{2,3}){2,5}[,.'’\\p{Z}]\\d{3})(?:[.,]00?)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]\\d{9,18}[eE]\\+?\\d{1,2}");
    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d)([01]\\d)([0-3]\\d)(?:T?([0-2]\\d)(\\d\\d)(\\d\\d)Z?)?");

    private NumericDates() {}

    /** Empty if the text is no number. */
    static Optional<Instant> parse(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            String spelled = compact.replaceFirst(compact.group(4) == null ? "$1-$2-$3" : "$1-$2-$3 $4:$5:$6");
            return Optional.of(WrittenDate.of(spelled).toInstant(() -> WrittenDate.Order.DAY_FIRST));
        }
        return number(text).map(number -> sinceEpoch(number.longValue()));
    }

    static Optional<Instant> parseCell(String text) {
        BigDecimal number = number(text).orElse(null);
        if (number == null
                || number.longValue() >= START_OF_SECONDS
                || COMPACT.matcher(text).matches()) {
            return parse(text);
        }
        double days = number.doubleValue();
        if (days < 25_569 || days > 73_050) {
            throw new DateTimeException("Neither seconds nor a spreadsheet's day from 1970 to 2099");
        }
        return Optional.of(SPREADSHEET_EPOCH.plusSeconds(Math.round(days * 86_400)));
    }

    private static Optional<BigDecimal> number(String text) {
        Matcher grouped = GROUPED.matcher(text);
        String digits = grouped.matches() ? grouped.group(1).replaceAll("\\D", "") : text;
        // With fewer digits, as in 1.7E+09, a spreadsheet has rounded the date away.
        boolean exact =
                NUMBER.matcher(digits).matches() || EXPONENT.matcher(digits).matches();
        return exact
                ? Optional.of(new BigDecimal(digits.replace(',', '.'))).filter(n -> n.doubleValue() < Long.MAX_VALUE)
                : Optional.empty();
    }

    private static Instant sinceEpoch(long count) {
        if (count < END_OF_SECONDS) {
            return Instant.ofEpochSecond(count);
        }
        if (count < END_OF_SECONDS * 1_000) {
            return Instant.ofEpochMilli(count);
        }
        if (count < END_OF_SECONDS * 1_000_000) {
            return Instant.EPOCH.plus(count, ChronoUnit.MICROS);
        }
        if (count < END_OF_SECONDS * 10_000_000) {
            return CHROME_EPOCH.plus(count, ChronoUnit.MICROS);
        }
        return Instant.EPOCH.plusNanos(count);
    }
}

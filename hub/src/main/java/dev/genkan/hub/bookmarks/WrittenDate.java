package dev.genkan.hub.bookmarks;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as people and spreadsheets write it, taken apart. Without an offset it is in UTC.
 *
 * @param first the day or the month
 * @param second the other of the two
 * @param order null where the text allows both
 */
record WrittenDate(
        int year, int first, int second, @Nullable Order order, LocalTime time, ZoneOffset offset) {

    enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final int LONGEST = 100;
    private static final Pattern TIME = Pattern.compile(
            "(?<!\\d)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9})\\d*)?)?"
                    + "\\h*(?:(?<half>[ap])\\.?m\\.?)?\\h*(?:z|utc|gmt)?"
                    + "(?:(?<sign>[+-])(?<offsetHours>\\d{1,2}):?(?<offsetMinutes>\\d\\d)?(?!\\d)(?:\\h*[(\\[].*)?)?");
    private static final Pattern PART = Pattern.compile("\\d{1,4}|\\p{L}+");

    /** Throws {@link DateTimeException} for text that is no date. */
    static WrittenDate of(String text) {
        require(text.length() <= LONGEST);
        String date = Text.lowerCase(text);
        Matcher clock = TIME.matcher(date);
        if (!clock.find()) {
            return ofDay(date, LocalTime.MIDNIGHT, ZoneOffset.UTC);
        }
        int sign = "-".equals(clock.group("sign")) ? -1 : 1;
        ZoneOffset offset =
                ZoneOffset.ofHoursMinutes(sign * number(clock, "offsetHours"), sign * number(clock, "offsetMinutes"));
        return ofDay(date.substring(0, clock.start()) + " " + date.substring(clock.end()), time(clock), offset);
    }

    Instant toInstant(Supplier<Order> orderIfOpen) {
        boolean dayFirst = first == second || (order == null ? orderIfOpen.get() : order) == Order.DAY_FIRST;
        LocalDate day = dayFirst ? LocalDate.of(year, second, first) : LocalDate.of(year, first, second);
        return day.atTime(time).toInstant(offset);
    }

    private static WrittenDate ofDay(String date, LocalTime time, ZoneOffset offset) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher part = PART.matcher(date); part.find(); ) {
            if (part.group().charAt(0) <= '9') {
                numbers.add(part.group());
            } else if (!DateWords.isFiller(part.group())) {
                month = DateWords.month(part.group());
            }
        }
        require(numbers.size() == (month == 0 ? 3 : 2));
        boolean yearFirst = numbers.get(0).length() == 4;
        String digits = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
        // In 24-03-05 the year could be at either end.
        require(digits.length() == 4 || (digits.length() == 2 && (month != 0 || !date.contains("-"))));
        int year = fullYear(digits);
        int first = Integer.parseInt(numbers.get(0));
        if (month != 0) {
            return new WrittenDate(year, first, month, Order.DAY_FIRST, time, offset);
        }
        int second = Integer.parseInt(numbers.get(1));
        Order order = yearFirst ? Order.MONTH_FIRST : order(first, second, date);
        return new WrittenDate(year, first, second, order, time, offset);
    }

    private static @Nullable Order order(int first, int second, String date) {
        require(first <= 12 || second <= 12);
        if (second > 12) {
            return Order.MONTH_FIRST;
        }
        // No country writes the month first with dots.
        return first > 12 || date.contains(".") ? Order.DAY_FIRST : null;
    }

    private static int fullYear(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static LocalTime time(Matcher clock) {
        int hour = number(clock, "hour");
        String half = clock.group("half");
        if (half != null) {
            hour = hour % 12 + (half.equals("p") ? 12 : 0);
        }
        String nanos = (Objects.toString(clock.group("fraction"), "") + "000000000").substring(0, 9);
        return LocalTime.of(hour, number(clock, "minute"), number(clock, "second"), Integer.parseInt(nanos));
    }

    private static int number(Matcher clock, String group) {
        return Integer.parseInt(Objects.toString(clock.group(group), "0"));
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new DateTimeException("Not a date");
        }
    }
}

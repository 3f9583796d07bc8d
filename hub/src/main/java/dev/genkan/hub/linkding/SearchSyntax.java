package dev.genkan.hub.linkding;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Turns a query in linkding's syntax into a condition on the card {@code c}. */
final class SearchSyntax {
    private static final Pattern TOKEN =
            Pattern.compile("(?s)[()]|\"(?:[^\"\\\\]++|\\\\.?)*+\"?|'(?:[^'\\\\]++|\\\\.?)*+'?|[^()\"\\s\\p{Z}]+");
    private static final int MOST_TOKENS = 100;

    private final Deque<String> tokens = new ArrayDeque<>();
    private final UnaryOperator<String> withText;
    private final UnaryOperator<String> withTag;
    private boolean malformed;

    private SearchSyntax(String query, UnaryOperator<String> withText, UnaryOperator<String> withTag) {
        TOKEN.matcher(query)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.equals("#"))
                .forEach(tokens::add);
        this.withText = withText;
        this.withTag = withTag;
    }

    /**
     * The condition; empty if the query does not parse. The functions give the conditions for a text and for a tag's
     * name, and are called in the order in which these stand in the result.
     */
    static Optional<String> condition(String query, UnaryOperator<String> withText, UnaryOperator<String> withTag) {
        SearchSyntax syntax = new SearchSyntax(query, withText, withTag);
        if (syntax.tokens.size() > MOST_TOKENS) {
            return Optional.empty();
        }
        String condition = syntax.tokens.isEmpty() ? "TRUE" : syntax.anyOf();
        return syntax.malformed || !syntax.tokens.isEmpty() ? Optional.empty() : Optional.of(condition);
    }

    private String anyOf() {
        StringJoiner alternatives = new StringJoiner(" OR ", "(", ")");
        do {
            alternatives.add(allOf());
        } while (take("or"));
        return alternatives.toString();
    }

    private String allOf() {
        StringJoiner parts = new StringJoiner(" AND ");
        do {
            parts.add(one());
        } while (take("and") || startsPart());
        return parts.toString();
    }

    private String one() {
        if (take("not")) {
            return "NOT " + one();
        }
        if (take("(")) {
            String group = anyOf();
            malformed |= !take(")");
            return group;
        }
        if (!startsPart()) {
            malformed = true;
            return "FALSE";
        }
        String token = tokens.remove();
        return switch (token.charAt(0)) {
            case '#' -> withTag.apply(token.substring(1));
            case '!' -> filter(token);
            case '"', '\'' -> term(unquoted(token));
            default -> term(token);
        };
    }

    /** As in linkding's lax mode, where a word finds a tag too. */
    private String term(String text) {
        return "(" + withText.apply(text) + " OR " + withTag.apply(text) + ")";
    }

    private boolean startsPart() {
        return !tokens.isEmpty() && !tokens.element().matches("(?i)and|or|\\)");
    }

    private boolean take(String token) {
        boolean next = token.equalsIgnoreCase(tokens.peek());
        if (next) {
            tokens.remove();
        }
        return next;
    }

    private static String filter(String token) {
        return switch (token.toLowerCase(Locale.ROOT)) {
            case "!unread" -> "c.unread <> 0";
            case "!untagged" -> "NOT EXISTS (SELECT 1 FROM hub_card_tag WHERE card_id = c.id)";
            default -> "TRUE";
        };
    }

    /** Drops the quotes, and the backslash before an escaped character. */
    private static String unquoted(String phrase) {
        return phrase.substring(1).replaceAll("(?s)\\\\(.?)|" + phrase.charAt(0), "$1");
    }
}

package dev.genkan.hub.card;

import static java.util.stream.Collectors.joining;

import dev.genkan.hub.address.WebAddress;
import dev.genkan.hub.collection.References;
import dev.genkan.hub.collection.Row;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.secret.RandomTokens;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A kind of card. Its name is the text {@code type.<id>}, and its identity field's {@code type.<id>.identity}.
 *
 * @param group the virtual tag that lists it
 * @param fields what it has besides name, description, content, icon and tags, by the names of the API
 * @param color of its tile, or empty
 */
public record CardType(String id, Group group, Set<String> fields, Identity identity, Opens opens, String color) {
    private static final Pattern MAILBOX = Pattern.compile("[^@\\s]+@[^@\\s]+");
    private static final Pattern MARKUP = Pattern.compile("^[#>*\\-+\\s]*(\\[[ xX]]\\s*)?!?|[*`]|]\\([^)]*\\)|\\[");
    private static final int TITLE_LENGTH = 60;

    public enum Group {
        SITE,
        NOTE,
        SOCIAL,
        UNKNOWN
    }

    /** What makes two cards of the type the same. */
    public enum Identity {
        ADDRESS,
        HANDLE,
        MAILBOX,
        NONE
    }

    /** What a click on the card does. */
    public enum Opens {
        ADDRESS,
        DETAILS
    }

    /** A profile that is reached by its address. */
    public static CardType profile(String id, String color) {
        return new CardType(id, Group.SOCIAL, Set.of("url"), Identity.ADDRESS, Opens.ADDRESS, color);
    }

    /** An account that is known by a name or number, and by a QR code. */
    public static CardType account(String id, String color) {
        return new CardType(id, Group.SOCIAL, Set.of("identity", "qrImage"), Identity.HANDLE, Opens.DETAILS, color);
    }

    public boolean has(String field) {
        return fields.contains(field);
    }

    public Message label() {
        return Message.orElse("type." + id, id);
    }

    /** The same for cards that stand for one thing. Without an identity, for those that may be copies of each other. */
    public String matchKey(Row card) {
        String key = switch (identity) {
            case ADDRESS -> {
                String address = WebAddress.parse(WebAddress.completed(card.text("url")))
                        .map(WebAddress::normalised)
                        .orElse(card.text("url"));
                yield group == Group.SITE ? address : address.toLowerCase(Locale.ROOT);
            }
            case HANDLE, MAILBOX -> card.text("identity");
            case NONE -> References.rewrite(card.text("name") + "\n" + card.text("content"), file -> "", other -> "");
        };
        // A digest, because an address can be longer than PostgreSQL will index.
        return RandomTokens.digest(id + " " + key).substring(0, 32);
    }

    /** The name of a card that was given none. */
    public String nameFor(Row card) {
        return switch (identity) {
            case ADDRESS ->
                WebAddress.parse(card.text("url")).map(WebAddress::site).orElse(card.text("url"));
            case HANDLE, MAILBOX -> card.text("identity");
            case NONE ->
                card.text("content")
                        .lines()
                        .map(line -> MARKUP.matcher(line.substring(0, Math.min(line.length(), 500)))
                                .replaceAll("")
                                .strip())
                        .filter(line -> !line.isEmpty())
                        .findFirst()
                        .orElse("…")
                        .codePoints()
                        .limit(TITLE_LENGTH)
                        .mapToObj(Character::toString)
                        .collect(joining());
        };
    }

    /** The field beside which to say that the card is incomplete, or saved already. */
    String identityField() {
        return switch (identity) {
            case ADDRESS -> "url";
            case HANDLE, MAILBOX -> "identity";
            case NONE -> "content";
        };
    }

    void requireComplete(Row card) {
        if (card.text(identityField()).isBlank()
                && (identity != Identity.NONE || card.text("name").isEmpty())) {
            throw Refusal.invalid(identityField(), "validation.required");
        }
        if (identity == Identity.MAILBOX
                && !MAILBOX.matcher(card.text("identity")).matches()) {
            throw Refusal.invalid("identity", "validation.email");
        }
    }
}

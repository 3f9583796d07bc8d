package dev.genkan.hub.home;

import dev.genkan.hub.card.Card;
import dev.genkan.hub.card.CardType;
import dev.genkan.hub.card.CardValues;
import dev.genkan.language.Message;
import dev.genkan.problem.Refusal;
import dev.genkan.validation.Form;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the editor's templates show.
 *
 * @param card as it is stored; null for a new one
 */
public record Editing(
        Form<CardValues> form,
        CardType type,
        @Nullable Card card,
        List<Card> related,
        List<CardType> socialTypes,
        boolean fetching) {
    public String path() {
        return card == null ? "/cards" : "/cards/" + card.id();
    }

    public boolean isNote() {
        return type.identity() == CardType.Identity.NONE;
    }

    /** Whether the save was refused because another tab was first. */
    public boolean conflicts() {
        return form.refusal() != null && form.refusal().code().equals("CARD_CHANGED");
    }

    /** After a conflict the newer version has been shown, so that saving again replaces it. */
    public String basedOn() {
        return card != null && conflicts() ? card.updatedAt().toString() : form.value("basedOn");
    }

    /** The id of the card that has this address or identity already, or empty. */
    public String twin() {
        return form.refusal() == null
                ? ""
                : form.refusal().properties().getOrDefault("existingId", "").toString();
    }

    public String stored(Function<Card, String> field) {
        return card == null ? "" : field.apply(card);
    }

    public List<String> entries(String field) {
        return form.values(field).stream().filter(value -> !value.isEmpty()).toList();
    }

    /** The errors of a field and of the entries in it. */
    public List<Message> errors(String field) {
        Refusal refusal = form.refusal();
        return refusal == null
                ? List.of()
                : refusal.errors().entrySet().stream()
                        .filter(error -> error.getKey().startsWith(field))
                        .flatMap(error -> error.getValue().stream())
                        .toList();
    }

    public boolean hasMore() {
        return Stream.of("content", "todos", "alternates", "related")
                .anyMatch(field -> !entries(field).isEmpty());
    }
}

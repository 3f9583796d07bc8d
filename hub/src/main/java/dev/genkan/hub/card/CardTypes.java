package dev.genkan.hub.card;

import dev.genkan.hub.card.CardType.Group;
import dev.genkan.hub.card.CardType.Identity;
import dev.genkan.hub.card.CardType.Opens;
import dev.genkan.problem.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The registry of card types. Editing, validation, matching and display follow from an entry here, or from a bean. */
@Component
public class CardTypes {
    public static final CardType SITE = new CardType(
            Card.SITE,
            Group.SITE,
            Set.of("url", "todos", "alternates", "related", "skipCheck"),
            Identity.ADDRESS,
            Opens.ADDRESS,
            "");

    private static final List<CardType> BUILT_IN = List.of(
            SITE,
            new CardType("note", Group.NOTE, Set.of(), Identity.NONE, Opens.DETAILS, "#6366f1"),
            new CardType("email", Group.SOCIAL, Set.of("identity"), Identity.MAILBOX, Opens.DETAILS, "#ea4335"),
            CardType.profile("github", "#181717"),
            CardType.profile("blog", "#ff6b35"),
            CardType.profile("telegram", "#26a5e4"),
            CardType.profile("bilibili", "#fb7299"),
            CardType.account("wechat", "#07c160"),
            CardType.account("wechat-official", "#07c160"),
            CardType.account("enterprise-wechat", "#2672ff"),
            CardType.account("qq", "#12b7f5"),
            CardType.account("qq-group", "#12b7f5"),
            CardType.account("xiaohongshu", "#fe2c55"),
            CardType.account("douyin", "#010000"));

    private final Map<String, CardType> types = new LinkedHashMap<>();

    CardTypes(ObjectProvider<CardType> further) {
        Stream.concat(BUILT_IN.stream(), further.orderedStream()).forEach(type -> types.put(type.id(), type));
    }

    /** The type of a stored card, which an import from a later version may have brought. */
    public CardType of(String id) {
        CardType known = types.get(id);
        return known != null ? known : new CardType(id, Group.UNKNOWN, Set.of(), Identity.NONE, Opens.DETAILS, "");
    }

    /** The type that a request names; a 400 if there is none. */
    public CardType named(String id) {
        if (!types.containsKey(id)) {
            throw Refusal.invalid("type", "validation.oneOf", Map.of("value", String.join(", ", types.keySet())));
        }
        return of(id);
    }

    public List<CardType> social() {
        return types.values().stream()
                .filter(type -> type.group() == Group.SOCIAL)
                .toList();
    }
}

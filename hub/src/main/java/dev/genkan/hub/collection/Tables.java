package dev.genkan.hub.collection;

import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The tables that a collection has today. */
@Configuration(proxyBeanMethods = false)
public class Tables {
    public static final Table CARD = Table.keyedById("hub_card");
    public static final Table TAG = Table.keyedById("hub_tag");
    public static final Table CARD_TAG =
            new Table("hub_card_tag", List.of("card_id", "tag_id"), Map.of("card_id", CARD, "tag_id", TAG));

    public static final Table RELATION =
            new Table("hub_relation", List.of("card_id", "related_id"), Map.of("card_id", CARD, "related_id", CARD));
    public static final Table APPEARANCE = Table.keyedById("hub_appearance");

    @Bean
    Table relationTable() {
        return RELATION;
    }

    @Bean
    Table appearanceTable() {
        return APPEARANCE;
    }

    @Bean
    Table cardTable() {
        return CARD;
    }

    @Bean
    Table tagTable() {
        return TAG;
    }

    @Bean
    Table cardTagTable() {
        return CARD_TAG;
    }
}

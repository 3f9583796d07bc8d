package dev.genkan.hub.linkding;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A tag as linkding's clients read it. */
record LinkdingTag(
        long id, String name, @JsonProperty("date_added") String dateAdded) {}

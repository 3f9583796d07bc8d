package dev.genkan.hub.card;

import dev.genkan.hub.collection.Owner;

/** Published after someone has added one card by hand. */
public record CardAdded(Owner owner, Card card) {}

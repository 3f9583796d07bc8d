// Moves cards and tags, by dragging and with Alt and an arrow key.
import { change, home } from "./requests.js";
import { filter } from "./lists.js";

const tags = document.getElementById("tags");

// Pinned cards come first whatever their place, so a card moves only among its own kind.
const alike = (item, other) => other?.dataset.id !== undefined && item.hasAttribute("data-pinned") === other.hasAttribute("data-pinned");

function save(item) {
  const { nextElementSibling: next, previousElementSibling: previous } = item;
  const place = alike(item, next) ? { before: next.dataset.id } : { after: previous.dataset.id };
  if (item.parentElement === tags) return change(`${home.tags}/${item.dataset.id}/move`, place);
  const inTag = document.getElementById("edit-tag") ? filter.elements.tag.value : "";
  return change(`${home.cards}/${item.dataset.id}/move`, { ...place, tag: inTag });
}

function enable(list) {
  if (!list || Sortable.get(list)) return;
  new Sortable(list, {
    draggable: "[data-id]",
    filter: ".handles, .pick",
    preventOnFilter: false,
    animation: 120,
    // The browser's own dragging would carry the link away, and does not work by touch.
    forceFallback: true,
    fallbackTolerance: 6,
    delay: 250,
    delayOnTouchOnly: true,
    onMove: ({ dragged, related }) => alike(dragged, related),
    onUpdate: ({ item }) => setTimeout(() => save(item)),
  });
}

document.addEventListener("keydown", (event) => {
  const item = event.target.closest("#cards > [data-id], #tags > [data-id]");
  if (!item || !event.altKey || !["ArrowUp", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  const up = event.key === "ArrowUp";
  const neighbour = up ? item.previousElementSibling : item.nextElementSibling;
  if (!alike(item, neighbour)) return;
  // The neighbour moves, so that the focus stays where it is.
  item[up ? "after" : "before"](neighbour);
  item.scrollIntoView({ block: "nearest" });
  save(item);
});

document.addEventListener("redrawn", () => enable(document.getElementById("cards")));
enable(document.getElementById("cards"));
enable(tags);

// Searching, undoing and pasting from the keyboard.
import { change, dialog, home } from "./requests.js";
import { filter, refreshCards } from "./lists.js";

const search = filter.elements.q;
const isTyping = ({ target }) => target.matches("input:not([type=checkbox]), textarea") || document.querySelector("dialog[open]");
let pause;

search.addEventListener("input", () => {
  clearTimeout(pause);
  pause = setTimeout(() => refreshCards(0).then(() => scrollTo(0, 0)), 120);
});

filter.addEventListener("submit", async (event) => {
  event.preventDefault();
  clearTimeout(pause);
  await refreshCards(0);
  if (search.value.trim()) document.querySelector(".card .names a")?.click();
});

document.addEventListener("keydown", (event) => {
  const command = (event.ctrlKey || event.metaKey) && !event.altKey;
  // By position where the layout has no Latin letters.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
  if (isTyping(event)) return;
  if (event.key === "/" && !command) {
    event.preventDefault();
    search.select();
  } else if (command && (letter === "z" || (letter === "y" && event.ctrlKey))) {
    event.preventDefault();
    change(event.shiftKey || letter === "y" ? home.redo : home.undo);
  }
});

document.addEventListener("paste", (event) => {
  const url = event.clipboardData.getData("text").trim();
  if (isTyping(event) || !/^https?:\/\/\S+$/i.test(url)) return;
  const tags = document.querySelector("#tags [data-id][aria-current] .label")?.textContent ?? "";
  change(home.cards, { url, tags }, dialog);
});

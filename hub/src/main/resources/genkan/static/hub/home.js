// Joins the start page's dialogs and toasts to the server's answers.
import { showLocalTimes, toast } from "../genkan.js";
import { change, complain, dialog, headers, home, openDialog } from "./requests.js";
import { awaitCard, refreshAppearance, refreshCards, refreshTags, replaceCard } from "./lists.js";
import "./details.js";
import "./editor.js";
import "./import.js";
import "./keys.js";
import "./note.js";
import "./order.js";
import "./selection.js";
import "./unsaved.js";

function conclude(outcome, cardReplaced) {
  const { step, action, label, awaited } = outcome.dataset;
  const text = outcome.textContent.trim();
  if (outcome.parentElement === dialog) dialog.close();
  const announce = () => toast(text, step && { label, run: () => change(home[action], { step }) });
  // Behind a dialog it could be neither read nor clicked.
  const inFront = document.querySelector("#import[open]");
  if (text && inFront) inFront.addEventListener("close", announce, { once: true });
  else if (text) announce();
  if (!step) return;
  refreshTags();
  if (!cardReplaced) {
    refreshCards();
    refreshAppearance();
  }
  if (awaited) awaitCard(awaited);
}

document.addEventListener("htmx:configRequest", ({ detail }) => Object.assign(detail.headers, headers));
document.addEventListener("htmx:sendError", () => complain(document.body.dataset.offline));

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { status, responseText } = detail.xhr;
  if (status < 400) return;
  detail.isError = false;
  if (detail.xhr.getResponseHeader("Content-Type")?.includes("problem+json")) {
    if (status === 401 && !dialog.open) return location.reload();
    complain(JSON.parse(responseText).detail);
    // The page may have shown a move that was refused.
    if (detail.target.id === "outcome") refreshCards().then(refreshTags);
  } else if (status < 500) {
    // A form with its errors.
    detail.shouldSwap = true;
  } else {
    complain(document.body.dataset.offline);
  }
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  const card = target.querySelector("template[data-replace]")?.content.firstElementChild;
  const outcome = target.querySelector(":scope > output");
  if (card) replaceCard(card);
  if (outcome) {
    conclude(outcome, Boolean(card));
  } else if (target === dialog) {
    showLocalTimes(dialog);
    if (!dialog.open) dialog.showModal();
    dialog.dispatchEvent(new Event("filled"));
  }
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-card]");
  // A link in the editor's preview must not replace the editor.
  if (link?.closest("form")) {
    link.target = "_blank";
  } else if (link && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    openDialog(link.getAttribute("href"));
  } else if (event.target.closest("[data-appearance]")) {
    openDialog(matchMedia("(prefers-color-scheme: dark)").matches ? home.looks.replace(/light$/, "dark") : home.looks);
  }
});

document.querySelector("#tags [aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });

// A link to a card, or the bookmarklet. Neither changes anything before the user saves.
const asked = new URLSearchParams(location.search);
// First, or the next request would repeat a long query in two of its headers.
if (asked.has("card") || asked.has("add")) history.replaceState(null, "", location.pathname);
if (/^\d+$/.test(asked.get("card"))) openDialog(`${home.cards}/${asked.get("card")}`);
if (asked.has("add")) {
  const texts = ["name", "description", "content"].map((field) => [field, asked.get(field) ?? ""]);
  openDialog(`${home.cards}/new`, { url: asked.get("add"), tags: asked.getAll("tags"), ...Object.fromEntries(texts) });
}

// Brings cards and tags up to date by replacing only what differs, so that scroll position and focus stay.
import { headers, home, request } from "./requests.js";

export const filter = document.getElementById("filter");
const results = document.getElementById("results");
const tags = document.getElementById("tags");
const turns = new Map();

const parse = (html) => Object.assign(document.createElement("template"), { innerHTML: html }).content;

function reconcile(parent, fresh) {
  const wanted = [...fresh.children].map((element) => {
    const old = element.id && document.getElementById(element.id);
    if (old?.parentElement !== parent) return element;
    if (element.id === "cards") reconcile(old, element);
    return element.id === "cards" || old.isEqualNode(element) ? old : element;
  });
  const kept = new Set(wanted);
  for (const element of [...parent.children]) if (!kept.has(element)) element.remove();
  let next = parent.firstElementChild;
  for (const element of wanted) {
    if (element === next) next = next.nextElementSibling;
    else parent.insertBefore(element, next);
  }
}

function redraw(container, draw) {
  const focused = document.activeElement.id;
  draw();
  htmx.process(container);
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus({ preventScroll: true });
  container.dispatchEvent(new Event("redrawn", { bubbles: true }));
}

async function refresh(container, url, shown) {
  const turn = Symbol();
  turns.set(container, turn);
  const answer = await request(`${url}?${new URLSearchParams([...new FormData(filter), ["shown", shown]])}`);
  const html = await answer?.text();
  if (!answer || turns.get(container) !== turn) return;
  redraw(container, () => reconcile(container, parse(html)));
  if (answer.headers.has("Content-Location")) history.replaceState(null, "", answer.headers.get("Content-Location"));
}

export const refreshCards = (shown = results.querySelectorAll(".card").length) => refresh(results, home.cards, shown);
export const refreshTags = () => refresh(tags, home.tags, tags.querySelectorAll("[data-id]").length);

export function replaceCard(fresh) {
  const old = document.getElementById(fresh.id);
  if (old && !old.isEqualNode(fresh)) redraw(results, () => old.replaceWith(fresh));
}

// The new sheet comes before the old one goes, so that nothing flashes.
export function refreshAppearance() {
  const old = [...document.querySelectorAll("link#appearance")].at(-1);
  const fresh = old.cloneNode();
  fresh.href = `${old.href.split("&")[0]}&at=${Date.now()}`;
  fresh.onload = () => old.remove();
  old.after(fresh);
}

// The server is still fetching this card's title and icon.
export function awaitCard(id) {
  for (const delay of [600, 1500, 4000, 12000]) {
    setTimeout(async () => {
      if (!document.getElementById(`card-${id}`)) return;
      const answer = await fetch(`${home.cards}/${id}/tile`, { headers });
      if (answer.ok) replaceCard(parse(await answer.text()).firstElementChild);
    }, delay);
  }
}

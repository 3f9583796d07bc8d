// Selects many cards, for the bar that tags, moves or deletes them.
const bar = document.getElementById("selection");
const selected = new Set();
const cards = () => [...document.querySelectorAll("#cards > [data-id]")];
let anchor;

function show() {
  const shown = new Set(cards().map((card) => card.dataset.id));
  for (const id of selected) if (!shown.has(id)) selected.delete(id);
  for (const card of cards()) card.querySelector(".pick").checked = selected.has(card.dataset.id);
  bar.querySelector("strong").textContent = selected.size.toLocaleString(document.documentElement.lang);
  bar.hidden = selected.size === 0;
  document.body.classList.toggle("selecting", selected.size > 0);
}

function select(all) {
  selected.clear();
  if (all) for (const card of cards()) selected.add(card.dataset.id);
  show();
}

function toggle(card, range) {
  const ids = cards().map((each) => each.dataset.id);
  const ends = [range && ids.includes(anchor) ? anchor : card.dataset.id, card.dataset.id].map((id) => ids.indexOf(id));
  const action = selected.has(card.dataset.id) ? "delete" : "add";
  for (const id of ids.slice(Math.min(...ends), Math.max(...ends) + 1)) selected[action](id);
  anchor = card.dataset.id;
  show();
}

// While anything is selected, a click anywhere on a card selects and does not open.
document.addEventListener("click", (event) => {
  const card = event.target.closest("#cards > [data-id]");
  const onBox = event.target.matches(".pick");
  if (card && (onBox || selected.size > 0)) {
    if (!onBox) event.preventDefault();
    event.stopPropagation();
    toggle(card, event.shiftKey);
  }
  const choice = event.target.closest("[data-select]")?.dataset.select;
  if (choice) select(choice === "all");
}, true);

document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && !document.querySelector("dialog[open]")) select(false);
});

document.addEventListener("htmx:configRequest", ({ target, detail }) => {
  if (target.matches("[data-selection]")) for (const id of selected) detail.formData.append("ids", id);
});

document.addEventListener("htmx:beforeOnLoad", ({ target, detail }) => {
  if (target.matches("[data-selection]") && detail.xhr.status === 200) select(false);
});

document.addEventListener("redrawn", show);

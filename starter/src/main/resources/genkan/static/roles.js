// The role editor. The server filters and compares, so that there is one definition of each.
const form = document.getElementById("role");
const search = document.getElementById("permission-search");
const boxes = (root) => [...root.querySelectorAll("[type=checkbox][name=permissions]")];
const list = new Intl.ListFormat(document.documentElement.lang, { style: "narrow" });
let asked = 0;

function show({ matches, added, removed }) {
  for (const box of boxes(form)) box.closest("label").hidden = !matches.includes(box.value);
  for (const group of form.querySelectorAll("[data-group]")) group.hidden = !group.querySelector("label:not([hidden])");
  document.getElementById("no-match").hidden = matches.length > 0;
  if (!document.getElementById("changes")) return;
  form.querySelector("[data-unchanged]").hidden = added.length + removed.length > 0;
  for (const [kind, names] of Object.entries({ added, removed })) {
    const line = form.querySelector(`[data-${kind}]`);
    line.textContent = list.format(names);
    line.parentElement.hidden = names.length === 0;
  }
}

async function preview() {
  const turn = ++asked;
  const permissions = boxes(form).filter((box) => box.checked).map((box) => box.value).join();
  const query = new URLSearchParams({ id: form.dataset.role, search: search.value, permissions });
  const answer = await fetch(`${form.dataset.preview}?${query}`, { headers: { Accept: "application/json" } });
  const state = answer.ok && (await answer.json());
  if (state && turn === asked) show(state);
}

form.addEventListener("input", ({ target }) => {
  if (target === search || target.name === "permissions") preview();
});

form.addEventListener("click", ({ target }) => {
  if (!target.matches("[data-toggle]")) return;
  const shown = boxes(target.closest("[data-group]")).filter((box) => !box.disabled && !box.closest("label").hidden);
  const tick = shown.some((box) => !box.checked);
  for (const box of shown) box.checked = tick;
  preview();
});

search.addEventListener("keydown", (event) => {
  if (event.key === "Enter") event.preventDefault();
});

preview();

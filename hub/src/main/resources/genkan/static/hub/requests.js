// What every request from the start page carries, and how the page catches up after a change.
const filter = document.getElementById("filter");

export const headers = { "X-Collection": document.getElementById("home").dataset.collection };

function reload(id, more) {
  const target = document.getElementById(id);
  const values = { ...Object.fromEntries(new FormData(filter)), ...more };
  return htmx.ajax("GET", target.dataset.source, { source: target, target, values });
}

export const reloadTags = () => reload("tags");
export const reloadCards = () => reload("results", { shown: document.querySelectorAll(".card").length });

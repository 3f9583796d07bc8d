// Joins the start page's dialogs, toasts and keys to the server's answers.
import { showLocalTimes, toast } from "../genkan.js";
import { headers, reloadCards, reloadTags } from "./requests.js";
import "./editor.js";
import "./import.js";

const home = document.getElementById("home");
const dialog = document.getElementById("dialog");
const search = document.querySelector("#filter [name=q]");

function travel(action, values) {
  htmx.ajax("POST", home.dataset[action], { source: "#outcome", target: "#outcome", values });
}

function conclude(outcome) {
  const { step, action, label, cardsChanged } = outcome.dataset;
  dialog.close();
  if (!step) return;
  toast(outcome.textContent.trim(), { label, run: () => travel(action, { step }) });
  reloadTags();
  if (cardsChanged === "true") reloadCards();
}

// In the dialog, as a toast would lie behind it.
function complain(text) {
  if (!dialog.open) return toast(text);
  dialog.querySelector(".banner")?.remove();
  const banner = Object.assign(document.createElement("p"), { className: "banner error", role: "alert", textContent: text });
  dialog.querySelector("h2").after(banner);
}

document.addEventListener("htmx:configRequest", ({ detail }) => Object.assign(detail.headers, headers));
document.addEventListener("htmx:sendError", () => complain(document.body.dataset.offline));

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  const { status, responseText } = detail.xhr;
  if (status < 400) return;
  detail.isError = false;
  if (detail.xhr.getResponseHeader("Content-Type")?.includes("problem+json")) {
    if (status === 401 && !dialog.open) location.reload();
    else complain(JSON.parse(responseText).detail);
  } else if (status < 500) {
    // A form with its errors.
    detail.shouldSwap = true;
  } else {
    complain(document.body.dataset.offline);
  }
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  const outcome = target.querySelector(":scope > output");
  if (outcome) {
    conclude(outcome);
  } else if (target === dialog) {
    showLocalTimes(dialog);
    if (!dialog.open) dialog.showModal();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.target.closest("input, textarea") || document.querySelector("dialog[open]")) return;
  if (event.key === "/") {
    event.preventDefault();
    search.select();
  } else if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z") {
    event.preventDefault();
    travel(event.shiftKey ? "redo" : "undo");
  }
});

document.querySelector("#tags [aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });

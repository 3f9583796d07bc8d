// What every Genkan page does: local times, menus, inline checks, and toasts for scripts to use.
import "./checks.js";
import "./csrf.js";

export function toast(text, action) {
  const element = Object.assign(document.createElement("div"), { className: "toast" });
  element.append(Object.assign(document.createElement("span"), { textContent: text }));
  if (action) {
    const button = Object.assign(document.createElement("button"), { textContent: action.label });
    button.addEventListener("click", () => {
      element.remove();
      action.run();
    });
    element.append(button);
  }
  const toasts = document.getElementById("toasts");
  toasts.append(element);
  while (toasts.children.length > 3) toasts.firstElementChild.remove();
  setTimeout(() => element.remove(), action ? 10000 : 6000);
}

// For a page that sends many files: it waits out a rate limit, and does not fail on it.
export const retryAfter = (answer) => new Promise((go) => setTimeout(go, 1000 * (Number(answer.headers.get("Retry-After")) || 60)));

export function showLocalTimes(root) {
  const format = new Intl.DateTimeFormat(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
  for (const time of root.querySelectorAll("time[datetime]")) {
    time.textContent = format.format(new Date(time.dateTime));
  }
}

showLocalTimes(document);

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.contains(event.target) || event.target.closest(".item")) menu.open = false;
  }
  event.target.closest("[data-close]")?.closest("dialog").close();
});

// The clipboard API exists only on HTTPS and localhost, and a home network has neither.
function copyBySelection(text, beside) {
  const area = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
  beside.after(area);
  area.select();
  document.execCommand("copy");
  area.remove();
  beside.focus();
}

document.addEventListener("click", async ({ target }) => {
  const button = target.closest("[data-copy]");
  if (!button) return;
  try {
    await navigator.clipboard.writeText(button.dataset.copy);
  } catch {
    copyBySelection(button.dataset.copy, button);
  }
  button.lastChild.textContent = button.dataset.copied;
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-submit]")) target.form.requestSubmit();
});

document.querySelector(".sidenav [aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });

// A refused form may be far down its page.
document.querySelector(".banner.error")?.scrollIntoView({ block: "center" });

document.addEventListener("keydown", (event) => {
  const menu = document.querySelector(".menu[open]");
  if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

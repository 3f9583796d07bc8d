// What every request from the start page carries, and how a failure is shown.
import { retryAfter, toast } from "../genkan.js";

export const home = document.getElementById("home").dataset;
export const dialog = document.getElementById("dialog");
export const headers = { "X-Collection": home.collection };

// In the dialog if one is open, as a toast would lie behind it.
export function complain(text) {
  if (!dialog.open) return toast(text);
  dialog.querySelector(".banner.error")?.remove();
  const banner = Object.assign(document.createElement("p"), { className: "banner error", role: "alert", textContent: text });
  dialog.querySelector("form, article").firstElementChild.after(banner);
  banner.scrollIntoView({ block: "nearest" });
}

// The answer, or null once the failure has been shown.
export async function request(url, options = {}) {
  try {
    const answer = await fetch(url, { ...options, headers: { ...headers, "HX-Request": "true", ...options.headers } });
    if (answer.ok) return answer;
    if (answer.status === 429 && options.body instanceof FormData) {
      await retryAfter(answer);
      return request(url, options);
    }
    complain((await answer.json()).detail);
  } catch {
    complain(document.body.dataset.offline);
  }
  return null;
}

export async function upload(file, kind) {
  const body = new FormData();
  body.append("file", file);
  return (await request(`${home.root}/api/assets?kind=${kind}`, { method: "POST", body }))?.json();
}

export const openDialog = (url, values) => htmx.ajax("GET", url, { source: dialog, target: dialog, values });

// One after another, so that quick moves and undos arrive in the order in which they were made.
let last = Promise.resolve();
export function change(url, values, target = "#outcome") {
  last = last.then(() => htmx.ajax("POST", url, { source: target, target, values })).catch(() => {});
  return last;
}

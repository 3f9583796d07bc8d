// Saving without leaving the page, and the editor's uploads and list of categories.
import { retryAfter, toast } from "../genkan.js";

async function post(url, body) {
  try {
    const response = await fetch(url, { method: "POST", body });
    if (response.status === 429 && body) return retryAfter(response).then(() => post(url, body));
    return { ...(await response.json()), ok: response.ok };
  } catch {
    return { ok: false, detail: document.body.dataset.offline };
  }
}

for (const form of document.querySelectorAll(".saving")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const answer = await post(form.dataset.api);
    form.classList.toggle("saved", answer.ok || answer.code === "DUPLICATE_CARD");
    toast(answer.ok ? form.dataset.saved : answer.detail);
  });
}

/** Returns what went wrong, if anything did. */
async function upload(field, file, many) {
  if (file.size > Number(field.dataset.largest)) return field.dataset.tooLarge;
  const body = new FormData();
  body.append("kind", field.dataset.kind);
  body.append("file", file);
  const answer = await post(field.dataset.api, body);
  if (!answer.ok) return answer.detail;
  const preview = field.querySelector("template").content.firstElementChild.cloneNode(true);
  preview.querySelector("input").value = answer.id;
  preview.querySelector("img, video").src = answer.url;
  field.querySelector("ul")[many ? "append" : "replaceChildren"](preview);
}

for (const field of document.querySelectorAll(".files")) {
  const progress = field.querySelector("progress");
  const errors = field.querySelector(".errors");
  field.addEventListener("click", ({ target }) => target.closest("[data-remove]")?.closest("li").remove());
  field.addEventListener("change", async ({ target: input }) => {
    errors.replaceChildren();
    progress.hidden = false;
    for (const file of [...input.files]) {
      const fault = await upload(field, file, input.multiple);
      if (fault) errors.append(Object.assign(document.createElement("p"), { textContent: `${file.name}: ${fault}` }));
    }
    input.value = "";
    progress.hidden = true;
  });
  // A file that is still on its way would be left out.
  field.form.addEventListener("submit", (event) => {
    if (progress.hidden) return;
    event.preventDefault();
    progress.scrollIntoView({ block: "center" });
  });
}

// What is typed narrows the list. It is sent as a new category unless one is then picked.
for (const picker of document.querySelectorAll(".picker")) {
  const typed = picker.querySelector("input");
  const narrow = () => {
    const wanted = typed.value.trim().toLowerCase();
    for (const box of picker.querySelectorAll("[type=checkbox]")) {
      box.closest("label").hidden = !box.checked && !box.value.toLowerCase().includes(wanted);
    }
  };
  typed.addEventListener("input", narrow);
  typed.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  picker.addEventListener("change", ({ target }) => {
    if (!target.checked) return;
    typed.value = "";
    narrow();
    target.scrollIntoView({ block: "nearest" });
  });
}

for (const form of document.querySelectorAll("[data-slow]")) {
  form.addEventListener("submit", () => (form.querySelector("progress").hidden = false));
}

const facets = document.querySelector(".facets");
const current = facets?.querySelector(".item[aria-current]");
if (current) facets.scrollTop = current.offsetTop - facets.clientHeight / 2;

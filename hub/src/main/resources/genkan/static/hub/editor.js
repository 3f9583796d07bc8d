// The fields of the dialogs: chips, lists, pictures, colours and the card picker.
import { dialog, home, request, upload } from "./requests.js";

function fromTemplate(container) {
  const template = container.querySelector("template");
  return [template.content.firstElementChild.cloneNode(true), template];
}

function chip(container, value, label) {
  const [element, template] = fromTemplate(container);
  element.querySelector("bdi").textContent = label;
  element.querySelector("input").value = value;
  return [element, template];
}

function addTag(input) {
  const name = input.value.trim();
  input.value = "";
  if (name) input.before(chip(input.parentElement, name, name)[0]);
}

function addEntry(list) {
  const [entry, template] = fromTemplate(list);
  template.before(entry);
  entry.querySelector("input").focus();
}

function setValue(field, value) {
  Object.assign(field.querySelector("[type=hidden]"), { value, disabled: false });
  field.querySelector("[data-clear]").hidden = !value;
  const thumb = field.querySelector("img");
  if (thumb) thumb.hidden = !value;
  if (thumb && value) thumb.src = home.root + value;
}

// Saving meanwhile would leave the file out.
export async function whileBusy(form, work) {
  const save = form.querySelector(".primary");
  form.dataset.busy = Number(form.dataset.busy ?? 0) + 1;
  save.disabled = true;
  try {
    return await work();
  } finally {
    save.disabled = --form.dataset.busy > 0;
  }
}

async function setPicture(field, source) {
  const asset = await whileBusy(field.closest("form"), source);
  if (asset) setValue(field, asset.url);
}

async function fetchIcon(url) {
  const options = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ url }) };
  return (await request(`${home.root}/api/assets/icon`, options))?.json();
}

async function find(picker) {
  const input = picker.querySelector("input");
  const q = input.value;
  const html = q.trim() ? await (await request(`${picker.dataset.source}?${new URLSearchParams({ q })}`))?.text() : "";
  if (input.value === q) picker.querySelector(".found").innerHTML = html ?? "";
}

function pick(button) {
  const picker = button.closest(".picker");
  const detail = { id: button.dataset.pick, name: button.querySelector("bdi").textContent };
  picker.querySelector(".found").replaceChildren();
  Object.assign(picker.querySelector("input"), { value: "" }).focus();
  picker.dispatchEvent(new CustomEvent("picked", { bubbles: true, detail }));
}

dialog.addEventListener("picked", ({ target, detail }) => {
  const field = target.closest("#related");
  if (!field || field.querySelector(`[value="${detail.id}"]`)) return;
  const [element, template] = chip(field, detail.id, detail.name);
  template.before(element);
});

dialog.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (event.isComposing) return;
  if (target.id === "tag-input" && (key === "," || (key === "Enter" && target.value))) {
    event.preventDefault();
    addTag(target);
  } else if (target.id === "tag-input" && key === "Backspace" && !target.value) {
    target.previousElementSibling?.remove();
  } else if (key === "Enter" && (event.ctrlKey || event.metaKey)) {
    target.form?.querySelector(".primary").click();
  } else if (key === "Enter" && target.matches("[data-part], .picker input")) {
    event.preventDefault();
    if (target.matches("[data-part]")) addEntry(target.closest(".entries"));
    else target.closest(".picker").querySelector("[data-pick]")?.click();
  }
});

dialog.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  target.closest(".tag-input")?.querySelector("#tag-input").focus();
  if (button?.matches("[data-remove]")) button.parentElement.remove();
  if (button?.matches("[data-add]")) addEntry(button.parentElement);
  if (button?.matches("[data-clear]")) setValue(button.closest(".field"), "");
  if (button?.matches("[data-pick]")) pick(button);
  if (button?.matches("[data-fetch]")) setPicture(button.closest(".field"), () => fetchIcon(button.form.elements.url.value));
});

dialog.addEventListener("input", ({ target }) => {
  if (target.type === "color") setValue(target.closest(".field"), target.value);
  if (target.matches(".picker input")) find(target.parentElement);
});

dialog.addEventListener("change", ({ target }) => {
  const bareDomain = /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)+(:\d+)?([/?#]|$)/u;
  const picture = target.closest("[data-picture]");
  if (target.inputMode === "url" && bareDomain.test(target.value.trim())) target.value = `https://${target.value.trim()}`;
  if (picture && target.files[0]) setPicture(picture, () => upload(target.files[0], picture.dataset.picture));
});

dialog.addEventListener("htmx:configRequest", ({ target, detail }) => {
  for (const entry of target.querySelectorAll("[data-entry]")) {
    const parts = [...entry.querySelectorAll("[data-part]")].map((input) => (input.type === "checkbox" ? input.checked : input.value));
    if (parts[0].trim()) detail.formData.append(entry.dataset.entry, parts.join("\n"));
  }
});

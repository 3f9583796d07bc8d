// Sends a chosen or dropped file, first for a preview, and shows how far the server has come.

import { headers } from "./requests.js";

const dialog = document.getElementById("import");
const input = dialog.querySelector("input[type=file]");
const error = dialog.querySelector(".error");
const stage = (name) => dialog.querySelector(`[data-stage=${name}]`);
let working = false;
let file;

function show(name, problem = "") {
  for (const each of dialog.querySelectorAll("[data-stage]")) each.hidden = each !== stage(name);
  error.textContent = problem;
  error.hidden = !problem;
  working = name === "work";
  if (!dialog.open) dialog.showModal();
}

function progress(label, percent) {
  stage("work").querySelector("span").textContent = label;
  stage("work").querySelector("progress").value = percent;
}

function lastLine(text) {
  try {
    return JSON.parse(text.trimEnd().split("\n").at(-1));
  } catch {
    return {};
  }
}

function finish({ report, outcome, detail }, dryRun) {
  if (!report) return show("choose", detail ?? document.body.dataset.offline);
  stage("report").innerHTML = report;
  show("report");
  stage("report").querySelector(":checked, .wide").focus();
  if (!dryRun) htmx.swap("#outcome", outcome, { swapStyle: "innerHTML" });
}

async function choose(chosen) {
  if (!chosen || working) return;
  const { limit, tooLarge, archiveLimit, archiveTooLarge } = dialog.dataset;
  const isZip = (await chosen.slice(0, 2).text()) === "PK";
  if (chosen.size > Number(isZip ? archiveLimit : limit)) return show("choose", isZip ? archiveTooLarge : tooLarge);
  file = chosen;
  send("incremental", true);
}

function send(mode, dryRun) {
  const body = new FormData();
  body.append("file", file);
  // Not fetch, which cannot tell how much has been sent.
  const request = new XMLHttpRequest();
  request.open("POST", `${dialog.dataset.target}?${new URLSearchParams({ mode, dryRun })}`);
  for (const [name, value] of Object.entries({ ...headers, Accept: "application/json" })) request.setRequestHeader(name, value);
  request.upload.onprogress = ({ loaded, total }) => progress(dialog.dataset.sending, (100 * loaded) / total);
  request.onprogress = () => progress(dialog.dataset.reading, lastLine(request.responseText).percent ?? 100);
  request.onloadend = () => finish(lastLine(request.responseText), dryRun);
  progress(dialog.dataset.sending, 0);
  show("work");
  request.send(body);
}

dialog.addEventListener("change", ({ target }) => {
  if (target !== input) return send(target.value, true);
  choose(input.files[0]);
  input.value = "";
});

dialog.addEventListener("click", ({ target }) => {
  if (target.matches("[data-confirm]")) send(dialog.querySelector(":checked").value, false);
});

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-open-import]")) show(working ? "work" : "choose");
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    if (document.getElementById("dialog").open) return;
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop") choose(event.dataTransfer.files[0]);
  });
}

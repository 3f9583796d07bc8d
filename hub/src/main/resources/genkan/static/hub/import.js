// Sends a chosen or dropped file and shows how far the server has come.
import { refreshAppearance, refreshCards, refreshTags } from "./lists.js";
import { headers } from "./requests.js";

const dialog = document.getElementById("import");
const input = dialog.querySelector("input[type=file]");
const error = dialog.querySelector(".error");
const stage = (name) => dialog.querySelector(`[data-stage=${name}]`);
let working = false;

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

function finish({ report, detail }) {
  if (!report) return show("choose", detail ?? document.body.dataset.offline);
  stage("report").innerHTML = report;
  show("report");
  stage("report").querySelector("button").focus();
  refreshCards();
  refreshTags();
  refreshAppearance();
}

function send(file) {
  if (!file || working) return;
  if (file.size > Number(dialog.dataset.limit)) return show("choose", dialog.dataset.tooLarge);
  const body = new FormData();
  body.append("file", file);
  // Not fetch, which cannot tell how much has been sent.
  const request = new XMLHttpRequest();
  request.open("POST", dialog.dataset.target);
  for (const [name, value] of Object.entries({ ...headers, Accept: "application/json" })) request.setRequestHeader(name, value);
  request.upload.onprogress = ({ loaded, total }) => progress(dialog.dataset.sending, (100 * loaded) / total);
  request.onprogress = () => progress(dialog.dataset.reading, lastLine(request.responseText).percent ?? 100);
  request.onloadend = () => finish(lastLine(request.responseText));
  progress(dialog.dataset.sending, 0);
  show("work");
  request.send(body);
}

input.addEventListener("change", () => {
  send(input.files[0]);
  input.value = "";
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
    if (type === "drop") send(event.dataTransfer.files[0]);
  });
}

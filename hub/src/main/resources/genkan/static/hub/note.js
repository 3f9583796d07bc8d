// The note editor. An attachment is a link in the text, so it is added and removed only when the text is saved.
import { whileBusy } from "./editor.js";
import { dialog, request, upload } from "./requests.js";
import { attachSlashMenu } from "./slash.js";
import { TypingHistory } from "./typing.js";

const ATTACHMENT = /!?\[((?:\\.|[^\]\\\n])*)]\(\/api\/(?:assets|note-cards)\/[\w/-]+\)/g;
const PICTURE = /^image\/(png|jpeg|gif|webp|avif|svg\+xml)$/;
// The caret goes where the ^ is.
const BLOCKS = { todo: "- [ ] ^", code: "```\n^\n```\n", table: "| ^ |  |\n| --- | --- |\n|  |  |\n" };

const escaped = (text) => text.replace(/[\\[\]*_`<&]/g, "\\$&");

function attach(editor) {
  const part = (selector) => editor.querySelector(selector);
  const area = part("textarea");
  const history = new TypingHistory(area);
  const insert = (text, caret) => history.replace(text, area.selectionStart, area.selectionEnd, caret);

  function insertBlock(command) {
    const before = area.value.slice(0, area.selectionStart);
    const wanted = before ? (command === "table" ? 2 : 1) : 0;
    const block = "\n".repeat(Math.max(0, wanted - before.match(/\n*$/)[0].length)) + BLOCKS[command];
    insert(block.replace("^", ""), block.indexOf("^"));
  }

  function run(command) {
    showPreview(false);
    if (command in BLOCKS) return insertBlock(command);
    if (area.value[area.selectionStart] === "/") insert("");
    if (command === "upload") return part("[type=file]").click();
    part("#note-link").hidden = false;
    part("#link-search").focus();
  }

  function insertLink(markdown) {
    part("#note-link").hidden = true;
    part("#link-search").value = "";
    insert(markdown);
  }

  async function addFiles(files) {
    part("progress").hidden = false;
    for (const file of files) {
      const picture = PICTURE.test(file.type);
      const asset = await whileBusy(area.form, () => upload(file, picture ? "image" : "attachment"));
      if (asset) insert(`${picture ? "!" : ""}[${escaped(asset.name)}](${asset.url})\n`);
    }
    part("progress").hidden = true;
  }

  function listAttachments() {
    part("#attachments").replaceChildren(...[...area.value.matchAll(ATTACHMENT)].map((link) => {
      const chip = part(":scope > template").content.firstElementChild.cloneNode(true);
      chip.querySelector("bdi").textContent = link[1].replace(/\\(.)/g, "$1");
      chip.querySelector("button").onclick = () => history.replace("", link.index, link.index + link[0].length);
      return chip;
    }));
  }

  async function showPreview(shown) {
    if (shown) {
      const answer = await request(editor.dataset.preview, { method: "POST", body: new URLSearchParams({ content: area.value }) });
      if (!answer) return;
      part(".preview").innerHTML = await answer.text();
    }
    part("[data-toggle-preview]").ariaPressed = String(shown);
    part(".preview").hidden = !shown;
    part(".sheet").hidden = shown;
  }

  // Enter carries a list on, and ends it on an empty item.
  function continueList(event) {
    const line = area.value.slice(0, area.selectionStart).split("\n").at(-1);
    const [marker, indent, bullet, box] = line.match(/^( *)([-*] )(\[[ xX]] )?/) ?? [];
    if (event.key !== "Enter" || !marker || event.defaultPrevented || event.isComposing || event.shiftKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (marker === line) history.replace("", area.selectionStart - line.length, area.selectionEnd);
    else insert(`\n${indent}${bullet}${box ? "[ ] " : ""}`);
  }

  function takeFiles(event, transfer) {
    if (!transfer.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "dragover") addFiles([...transfer.files]);
  }

  attachSlashMenu(area, part("#slash"), run);
  area.addEventListener("keydown", continueList);
  area.addEventListener("input", listAttachments);
  area.addEventListener("paste", (event) => takeFiles(event, event.clipboardData));
  for (const type of ["dragover", "drop"]) area.form.addEventListener(type, (event) => takeFiles(event, event.dataTransfer));
  part("[type=file]").addEventListener("change", ({ target }) => {
    addFiles([...target.files]);
    target.value = "";
  });
  part(".tools").addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    if (button?.dataset.command) run(button.dataset.command);
    else if (button) showPreview(button.ariaPressed !== "true");
  });
  editor.addEventListener("picked", ({ detail }) => insertLink(`[${escaped(detail.name)}](/cards/${detail.id})`));
  part("#link-search").addEventListener("keydown", (event) => {
    const url = event.target.value.trim();
    if (event.key !== "Escape" && (event.key !== "Enter" || !/^https?:\/\/[^\s<>]+$/.test(url))) return;
    event.preventDefault();
    event.stopPropagation();
    insertLink(event.key === "Enter" ? `<${url}>` : "");
  });
  listAttachments();
}

dialog.addEventListener("filled", () => {
  const editor = document.getElementById("note-editor");
  if (editor) attach(editor);
});



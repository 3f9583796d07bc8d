// The menu that "/" opens in the note editor.
export function attachSlashMenu(area, menu, run) {
  const options = () => [...menu.children].filter((option) => !option.hidden);
  let slash = -1;

  function highlight(chosen) {
    for (const option of menu.children) option.ariaSelected = String(option === chosen);
    if (chosen) area.setAttribute("aria-activedescendant", chosen.id);
    else area.removeAttribute("aria-activedescendant");
    menu.hidden = !chosen;
  }

  // A text area does not tell where its caret is, so a copy of it is measured.
  function placeUnderCaret() {
    const copy = Object.assign(document.createElement("div"), { className: "input mirror", textContent: `${area.value.slice(0, slash)}/` });
    area.after(copy);
    menu.style.insetBlockStart = `${Math.min(copy.offsetHeight - area.scrollTop, area.offsetHeight)}px`;
    copy.remove();
  }

  function update() {
    const typed = area.value.slice(0, area.selectionStart).match(/(?:^|\s)\/(\p{L}{0,20})$/u)?.[1].toLowerCase();
    if (typed === undefined) return highlight(null);
    slash = area.selectionStart - typed.length - 1;
    for (const option of menu.children) option.hidden = !`${option.dataset.command} ${option.textContent}`.toLowerCase().includes(typed);
    placeUnderCaret();
    highlight(options()[0]);
  }

  function choose(option) {
    area.setSelectionRange(slash, area.selectionEnd);
    highlight(null);
    run(option.dataset.command);
  }

  area.addEventListener("input", (event) => (event.inputType ? update() : highlight(null)));
  area.addEventListener("blur", () => highlight(null));
  area.addEventListener("click", () => highlight(null));

  area.addEventListener("keydown", (event) => {
    if (menu.hidden || event.isComposing) return;
    const current = options().findIndex((option) => option.ariaSelected === "true");
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) highlight(options().at((current + step) % options().length));
    else if (event.key === "Enter" || event.key === "Tab") choose(options()[current]);
    else if (event.key.match(/^(Escape|ArrowLeft|ArrowRight|Home|End)$/)) highlight(null);
    else return;
    event.preventDefault();
  });

  menu.addEventListener("mousedown", (event) => {
    event.preventDefault();
    const option = event.target.closest("[data-command]");
    if (option) choose(option);
  });
}

// Ticks todos and a note's tasks in the dialog that shows a card.
import { change, dialog } from "./requests.js";

const boxes = (root) => [...root.querySelectorAll("[type=checkbox]")];

dialog.addEventListener("filled", () => {
  for (const box of dialog.querySelectorAll("[data-tick] .markdown input")) box.disabled = false;
});

dialog.addEventListener("change", async ({ target }) => {
  const article = target.closest("[data-tick]");
  if (!article) return;
  const list = target.closest(".todos, .markdown");
  const position = boxes(article).indexOf(target);
  const { scrollTop } = dialog;
  const values = { list: list.matches(".todos") ? "todos" : "content", number: boxes(list).indexOf(target), done: target.checked, basedOn: article.dataset.basedOn };
  for (const box of boxes(article)) box.disabled = true;
  await change(article.dataset.tick, values, dialog);
  // Still here means refused.
  if (target.isConnected) target.checked = !target.checked;
  boxes(dialog)[position]?.focus();
  dialog.scrollTop = scrollTop;
});

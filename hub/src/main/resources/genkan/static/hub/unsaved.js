// Asks before what was typed into a dialog is lost to a stray Escape, another tab of the dialog, or a reload.
import { dialog, home } from "./requests.js";

let unsaved = false;
const mayDiscard = () => !unsaved || confirm(home.discard);

dialog.addEventListener("input", ({ target }) => {
  if (target.form && target.id !== "type") unsaved = true;
});

// A form that comes back from a save still holds what was typed.
dialog.addEventListener("htmx:afterSwap", ({ target, detail }) => {
  if (target === dialog && detail.requestConfig?.verb === "get") unsaved = false;
});

dialog.addEventListener("close", () => (unsaved = false));

dialog.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !event.defaultPrevented && !event.isComposing && !mayDiscard()) event.preventDefault();
});

dialog.addEventListener("htmx:confirm", (event) => {
  const { target } = event;
  if (target.matches(".switch button") && (target.ariaPressed === "true" || !mayDiscard())) event.preventDefault();
});

addEventListener("beforeunload", (event) => {
  if (unsaved) event.preventDefault();
});

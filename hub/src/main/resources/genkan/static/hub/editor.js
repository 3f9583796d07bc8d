// The card dialog: tags as chips, and addresses typed without their scheme.
const dialog = document.getElementById("dialog");

function addChip(input) {
  const name = input.value.trim();
  input.value = "";
  if (!name) return;
  const chip = input.parentElement.querySelector("template").content.firstElementChild.cloneNode(true);
  chip.querySelector("bdi").textContent = name;
  chip.querySelector("input").value = name;
  input.before(chip);
}

dialog.addEventListener("keydown", (event) => {
  const input = event.target;
  if (input.id !== "tag-input" || event.isComposing) return;
  if (event.key === "," || (event.key === "Enter" && input.value)) {
    event.preventDefault();
    addChip(input);
  } else if (event.key === "Backspace" && !input.value) {
    input.previousElementSibling?.remove();
  }
});

dialog.addEventListener("click", ({ target }) => {
  const field = target.closest(".tag-input");
  target.closest(".chip button")?.parentElement.remove();
  field?.querySelector("#tag-input").focus();
});

dialog.addEventListener("change", ({ target }) => {
  const bareDomain = /^[\p{L}\p{N}_-]+(\.[\p{L}\p{N}_-]+)+(:\d+)?([/?#]|$)/u;
  if (target.name === "url" && bareDomain.test(target.value.trim())) target.value = `https://${target.value.trim()}`;
});

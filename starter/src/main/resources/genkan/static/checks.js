// Shows a field's errors beside it, in the page's language, from the rules that the server wrote into the page.

function fault(input, field) {
  const { valueMissing, tooShort, typeMismatch, patternMismatch, valid } = input.validity;
  if (valueMissing) return field.dataset.required;
  if (tooShort) return field.dataset.short;
  if (typeMismatch || patternMismatch) return field.dataset.mismatch;
  return valid ? "" : input.validationMessage;
}

function show(input) {
  const field = input.closest(".field");
  const errors = field?.querySelector(".errors");
  if (!errors) return false;
  const text = fault(input, field);
  errors.replaceChildren(...(text ? [Object.assign(document.createElement("p"), { textContent: text })] : []));
  input.ariaInvalid = text ? "true" : null;
  return true;
}

document.addEventListener("input", ({ target }) => {
  const field = target.closest(".field");
  if (!field) return;
  // Not the maxlength attribute, which would cut pasted text without a word.
  const tooLong = target.value.trim().length > Number(field.dataset.maxlength ?? Infinity);
  target.setCustomValidity(tooLong ? field.dataset.long : "");
  for (const rule of field.querySelectorAll("[data-rule]")) {
    rule.classList.toggle("met", new RegExp(rule.dataset.rule, "su").test(target.value));
  }
  if (tooLong || target.ariaInvalid) show(target);
});

document.addEventListener("focusout", ({ target, relatedTarget }) => {
  // A message that appears under a pressed button would move it away from the pointer.
  if (target.validity && target.value && !target.validity.valid && !relatedTarget?.matches("button, a")) show(target);
});

document.addEventListener("invalid", (event) => {
  if (!show(event.target)) return;
  event.preventDefault();
  event.target.form.querySelector(":is(input, textarea, select):invalid").focus();
}, true);

// A text area's own undo. The browser's forgets everything once a script has changed the text.
const STEPS = 30;
const PAUSE = 500;

export class TypingHistory {
  #area;
  #past = [];
  #future = [];
  #lastTyped = -Infinity;
  #composing = false;

  constructor(area) {
    this.#area = area;
    area.addEventListener("beforeinput", (event) => this.#beforeInput(event));
    // What an input method composes is never cut in two, however long its user thinks.
    area.addEventListener("compositionstart", () => {
      this.#typed();
      this.#composing = true;
    });
    area.addEventListener("compositionend", () => {
      this.#composing = false;
      this.#lastTyped = performance.now();
    });
    area.addEventListener("keydown", (event) => this.#keyDown(event));
  }

  // A change by script, as a step of its own.
  replace(text, start, end, caret = text.length) {
    this.#keep();
    this.#lastTyped = -Infinity;
    this.#area.setRangeText(text, start, end);
    this.#show({ value: this.#area.value, start: start + caret, end: start + caret });
  }

  #beforeInput(event) {
    if (event.inputType.startsWith("history")) {
      event.preventDefault();
      this.#travel(event.inputType === "historyRedo");
    } else if (!this.#composing) {
      this.#typed();
    }
  }

  #keyDown(event) {
    const key = /^[a-z]$/i.test(event.key) ? `Key${event.key.toUpperCase()}` : event.code;
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !["KeyZ", "KeyY"].includes(key)) return;
    event.stopPropagation();
    if (this.#composing) return;
    event.preventDefault();
    this.#travel(event.shiftKey || key === "KeyY");
  }

  #typed() {
    if (performance.now() - this.#lastTyped > PAUSE) this.#keep();
    this.#lastTyped = performance.now();
  }

  #keep() {
    this.#past = [...this.#past, this.#state()].slice(-STEPS);
    this.#future = [];
  }

  #travel(forward) {
    const [from, to] = forward ? [this.#future, this.#past] : [this.#past, this.#future];
    if (from.length === 0) return;
    to.push(this.#state());
    this.#lastTyped = -Infinity;
    this.#show(from.pop());
  }

  #state() {
    const { value, selectionStart: start, selectionEnd: end } = this.#area;
    return { value, start, end };
  }

  #show({ value, start, end }) {
    this.#area.value = value;
    this.#area.focus();
    this.#area.setSelectionRange(start, end);
    this.#area.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

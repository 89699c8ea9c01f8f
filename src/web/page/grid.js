// A sheet's task as a form: boxes to fill in or tick, under the pattern or text.
import {element, words} from "../../../assets/html/dom.js";
import {proseOf} from "../../../assets/html/slide.js";
import {VERBATIM, alertOf} from "./parts.js";

/** @import {Field, Puzzle, Refusal, Task} from "./core.js" */
/** @typedef {Record<string, string[]>} Answers to one task, for the fields that were changed */

const MOST_PINNED_SYMBOLS = 80;
const MOST_DIGITS = 20;
const NUMBERS_WITH_SPACES = /^([-−]?\d+,?\s+)+([-−]?\d+)?$/;

/**
 * @param {Field} field
 * @param {number} column
 */
function indexOf({firstIndex}, column) {
  return firstIndex === undefined ? "" : `${firstIndex + column}`;
}

/**
 * @param {Field} field
 * @param {string} label
 * @param {string | undefined} value
 */
function boxOf({kind, isSigned}, label, value) {
  const isLine = kind === "line" || kind === "word";
  return element("input", {
    ...VERBATIM,
    class: isLine ? "box line" : "box",
    "aria-label": label,
    value,
    inputmode: !isLine && !isSigned && "numeric",
    enterkeyhint: "next",
  });
}

/**
 * The columns wrap, so that a long text needs no scrolling.
 * @param {Field} field
 * @param {(column: number, label: string) => Element} controlAt
 */
function stripOf(field, controlAt) {
  const length = Math.max(field.width, field.symbols.length);
  return element(
    "div",
    {class: `strip ${field.kind}`},
    ...Array.from({length}, (_, column) => {
      const index = indexOf(field, column),
        symbol = field.symbols[column] ?? "";
      const label = `${field.name} ${index} ${symbol}`.replace(/ +/g, " ").trim();
      return element(
        column < field.width ? "label" : "div",
        {},
        index !== "" && element("span", {class: "index"}, index),
        field.symbols.length > 0 && element("span", {class: "symbol"}, symbol),
        column < field.width && controlAt(column, label),
      );
    }),
  );
}

/**
 * @param {"row" | "col"} scope
 * @param {string} index
 */
function headingOf(scope, index, symbol = "") {
  return element(
    "th",
    {scope},
    element("span", {class: "index"}, index),
    " ",
    symbol !== "" && element("span", {class: "symbol"}, symbol),
  );
}

/**
 * @param {Field} field
 * @param {string[]} lines
 * @param {string[]} values
 */
function tableOf(field, lines, values) {
  const columns = Array.from({length: field.width}, (_, column) => indexOf(field, column));
  return element(
    "div",
    {class: "matrix"},
    element(
      "table",
      {},
      element(
        "tr",
        {},
        element("td"),
        ...columns.map((index, column) => headingOf("col", index, field.symbols[column])),
      ),
      ...lines.map((line, row) =>
        element(
          "tr",
          {},
          field.lineSymbols?.length
            ? headingOf("row", line, field.lineSymbols[row])
            : headingOf("row", "", line),
          ...columns.map((index, column) =>
            element(
              "td",
              {},
              boxOf(field, `${field.name} ${index} ${line}`, values[row * field.width + column]),
            ),
          ),
        ),
      ),
    ),
  );
}

/**
 * Nothing ticked is no answer; "none" is one.
 * @param {Field} field
 * @param {string[] | undefined} values
 */
function ticksOf(field, values) {
  const none = element("input", {type: "checkbox", class: "none", checked: values?.length === 0});
  const strip = stripOf(field, (column, label) =>
    element("input", {
      type: "checkbox",
      class: "box",
      "aria-label": label,
      value: indexOf(field, column),
      checked: values?.includes(indexOf(field, column)),
    }),
  );
  strip.addEventListener("input", () => {
    none.checked = false;
  });
  none.addEventListener("input", () => {
    for (const tick of strip.querySelectorAll("input")) tick.checked = false;
  });
  return element("div", {}, strip, element("label", {class: "tick"}, none, words.none));
}

/**
 * @param {Field} field
 * @param {string[] | undefined} values
 */
function choicesOf({choices = []}, values) {
  const group = `choice-${Math.random()}`;
  return element(
    "div",
    {},
    ...choices.map(({name, title}) =>
      element(
        "label",
        {class: "tick"},
        element("input", {
          type: "radio",
          class: "box",
          name: group,
          value: name,
          checked: values?.[0] === name,
        }),
        ...proseOf(title),
      ),
    ),
  );
}

/**
 * @param {Field} field
 * @param {string[] | undefined} values
 */
function gridOf(field, values) {
  if (field.kind === "choice") return choicesOf(field, values);
  if (field.kind === "word") return boxOf(field, field.question, values?.[0]);
  if (field.kind === "ticks") return ticksOf(field, values);
  if (field.lines) return tableOf(field, field.lines, values ?? []);
  if (field.kind === "line")
    return boxOf(field, field.name, values?.map(value => value || "?").join(" "));
  return stripOf(field, (column, label) => boxOf(field, label, values?.[column]));
}

/** One question, with room below it for what is said about the answer. */
export class Question {
  #field;
  #verdict = element("div", {class: "verdict"});
  element;

  /**
   * @param {Field} field
   * @param {Answers} answers gets what is typed
   */
  constructor(field, answers) {
    const typed = answers[field.name];
    this.#field = field;
    this.element = element(
      "fieldset",
      {class: "question", "data-field": field.name},
      element("legend", {}, ...proseOf(field.question)),
      element(
        "p",
        {class: "about"},
        ...proseOf(field.convention),
        field.kind === "line" && ` ${words.line_about}`,
      ),
      field.asTyped !== undefined &&
        typed === undefined &&
        element("p", {class: "as-typed"}, words.as_typed, element("samp", {}, field.asTyped)),
      gridOf(field, field.kind === "line" && typed?.join("") === "" ? [] : (typed ?? field.given)),
      this.#verdict,
    );
    this.element.addEventListener("input", ({target}) => {
      if (field.kind === "boxes" && target instanceof HTMLInputElement) this.#spread(target);
      answers[field.name] = this.#values();
      this.tell(undefined);
      this.#fitBoxes();
    });
    this.#fitBoxes();
  }

  /**
   * A space goes on to the next box, so a row can be typed or pasted as on a sheet. Numbers that
   * would take the place of others stay where they are.
   * @param {HTMLInputElement} box
   */
  #spread(box) {
    if (!NUMBERS_WITH_SPACES.test(box.value)) return;
    const numbers = box.value.split(/,?\s+/);
    const onward = this.boxes().slice(this.boxes().indexOf(box));
    const displaces = numbers.some(
      (number, i) => i > 0 && number !== "" && onward[i]?.value !== "",
    );
    if (displaces) return;
    for (const [i, number] of numbers.entries()) if (number !== "") onward[i].value = number;
    const next = onward[numbers.length - 1];
    next?.focus();
    if (numbers.at(-1) === "") next?.select();
  }

  /** All are as wide as the longest number needs, so that the columns stay even. */
  #fitBoxes() {
    const longest = Math.max(0, ...this.boxes().map(box => box.value.length));
    this.element.style.setProperty("--digits", `${Math.min(longest, MOST_DIGITS)}`);
  }

  /** @returns {HTMLInputElement[]} */
  boxes() {
    return [...this.element.querySelectorAll("input")].filter(input => input.matches(".box"));
  }

  /** As src/web/grid.h takes them. */
  #values() {
    if (this.#field.kind !== "ticks" && this.#field.kind !== "choice")
      return this.boxes().map(box => box.value);
    const ticked = this.boxes()
      .filter(box => box.checked)
      .map(box => box.value);
    return ticked.length > 0 || this.element.querySelector(".none:checked") ? ticked : [""];
  }

  /**
   * Replaces what was said about the answer.
   * @param {"right" | "wrong" | undefined} outcome
   * @param {Element[]} lines
   */
  tell(outcome, ...lines) {
    this.element.dataset.outcome = outcome ?? "";
    this.#verdict.replaceChildren(...lines);
    for (const box of this.boxes()) box.removeAttribute("aria-invalid");
  }

  /** @param {Refusal} refusal */
  blame({message, box = 0}) {
    this.tell("wrong", alertOf(message));
    this.boxes()[box]?.setAttribute("aria-invalid", "true");
    this.boxes()[box]?.focus();
  }
}

/** @param {Puzzle["tables"][number]} table */
function statedTableOf({columns, headingRows, cells}) {
  /** @param {number} row */
  const rowOf = row =>
    cells
      .slice(row * columns, (row + 1) * columns)
      .map((cell, column) =>
        row < headingRows || column === 0
          ? element("th", {scope: column === 0 ? "row" : "col"}, cell)
          : element("td", {}, cell),
      );
  const rows = Array.from({length: cells.length / columns}, (_, row) =>
    element("tr", {}, ...rowOf(row)),
  );
  return element("div", {class: "matrix stated", tabindex: 0}, element("table", {}, ...rows));
}

/** @param {Puzzle} puzzle */
function puzzleOf({statement, formulas, tables, legend}) {
  return element(
    "section",
    {class: "puzzle"},
    element("p", {}, ...proseOf(statement)),
    ...formulas.map(formula => element("p", {class: "condition"}, formula)),
    ...tables.map(statedTableOf),
    ...legend.map(meaning => element("p", {class: "about"}, ...proseOf(meaning))),
  );
}

/**
 * Text and pattern stay in sight while the questions scroll, unless they would fill the screen.
 * @param {Task} task
 */
export function givensOf({text, pattern, alphabet, givens, puzzle}) {
  const inputs = [
    [words.text, text],
    [words.pattern, pattern],
    [words.alphabet, alphabet],
  ];
  const isLong = (text + pattern + alphabet).length > MOST_PINNED_SYMBOLS;
  const rows = inputs
    .filter(([, symbols]) => symbols !== "")
    .flatMap(([label, symbols]) => [element("dt", {}, label), element("dd", {}, symbols)]);
  return [
    rows.length > 0 && element("dl", {class: isLong ? "givens long" : "givens"}, ...rows),
    givens !== "" && element("p", {}, ...proseOf(givens)),
    puzzle !== undefined && puzzleOf(puzzle),
  ];
}

/** Enter goes on to the next box, so that it never hands in half an answer.
 * @param {HTMLFormElement} form */
export function stepByEnter(form) {
  form.addEventListener("keydown", event => {
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    const stops = [...form.querySelectorAll("input"), form.querySelector("button")];
    event.preventDefault();
    stops[stops.indexOf(event.target) + 1]?.focus();
  });
  return form;
}

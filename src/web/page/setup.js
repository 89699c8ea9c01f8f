// The form from which a run, a comparison, a quiz or an exercise starts. A link that the core
// refuses opens it too, with the message beside the field.
import {button, element, selectBox, words} from "../../../assets/html/dom.js";
import {arrivalTime, freshSeed, identityOf, navigate, remember} from "./address.js";
import {ask, unlessRefused} from "./core.js";
import {keep, recall} from "./memory.js";
import {VERBATIM, alertOf, labelled, onSubmit, showColumn} from "./parts.js";

/** @import {Address, Algorithm, Input, Menu, Refusal} from "./core.js" */
/** @import {Visit} from "./parts.js" */
/** @typedef {"run" | "compare" | "quiz" | "practice"} Purpose */

/** @type {Purpose[]} */
export const PURPOSES = ["run", "compare", "quiz", "practice"];

// Safari refuses a page that changes its address at the pace of steady typing.
const TYPING_PAUSE_MS = 500;

/** The call that opens each. @type {Record<Purpose, "open" | "quiz" | "exercise">} */
const OPENERS = {run: "open", compare: "open", quiz: "quiz", practice: "exercise"};

/**
 * The options without which the fields that an address asks would not exist.
 * @param {Menu} menu
 * @param {Address} address
 * @returns {Address}
 */
export function neededOptions(menu, address) {
  const algorithm = menu.algorithms.find(({name}) => name === (address.quiz ?? address.practice));
  const asked = algorithm?.fields.filter(({name}) => address.ask?.split(",").includes(name)) ?? [];
  return Object.assign({}, ...asked.map(({needs}) => needs));
}

/** @param {Purpose} purpose */
export function wordsOf(purpose) {
  return {
    run: {title: words.run, about: words.run_about, start: words.run_start},
    compare: {title: words.compare, about: words.compare_about, start: words.compare_start},
    quiz: {title: words.quiz, about: words.quiz_about, start: words.quiz_start},
    practice: {title: words.practice, about: words.practice_about, start: words.practice_start},
  }[purpose];
}

/**
 * @param {Input} input
 * @param {string | undefined} value
 */
function controlOf({name, kind, empty, choices = []}, value) {
  const common = {id: name, name};
  if (kind === "choice") return selectBox(common, choices, value);
  if (kind === "switch")
    return element("input", {...common, type: "checkbox", value: "yes", checked: value === "yes"});
  const typed = {...common, ...VERBATIM, placeholder: empty, class: "symbols"};
  if (kind !== "lines")
    return element("input", {...typed, value, inputmode: kind === "number" && "numeric"});
  const lines = element("textarea", {...typed, rows: 2, enterkeyhint: "go"}, value);
  lines.addEventListener("keydown", event => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    lines.form?.requestSubmit();
  });
  return lines;
}

class Setup {
  #menu;
  /** @type {Algorithm[]} */
  #offered;
  #purpose;
  /** Whether the student gives the input, rather than a seed. */
  #takesInput;
  #wasRefused;
  #fields = element("div", {class: "fields"});
  /** @type {Input[]} */
  #inputs = [];
  /** @type {Algorithm[]} */
  #chosen;
  /** What the fields had when they were last filled, also those that are not on show.
   * @type {Address} */
  #filled = {};
  form;

  /**
   * @param {Menu} menu
   * @param {Purpose} purpose
   * @param {Address} values
   * @param {boolean} wasRefused
   */
  constructor(menu, purpose, values, wasRefused) {
    const names = (values.algorithm ?? "").split(",");
    this.#offered = menu.algorithms.filter(({canRace}) => canRace || purpose !== "compare");
    const named = this.#offered.filter(({name}) => names.includes(name));
    const hasInput = "pattern" in values || "text" in values;
    this.#menu = menu;
    this.#purpose = purpose;
    this.#wasRefused = wasRefused;
    this.#takesInput = purpose === "run" || purpose === "compare" || hasInput;
    this.#chosen = named.length > 0 ? named : this.#offered;
    if (purpose !== "compare") this.#chosen = this.#chosen.slice(0, 1);
    const chooser =
      purpose === "compare"
        ? this.#tickBoxes()
        : labelled(
            words.algorithm,
            selectBox({id: "algorithm", name: "algorithm"}, menu.algorithms, this.#chosen[0].name),
          );
    chooser.addEventListener("input", () => this.#changeAlgorithms());
    this.form = element(
      "form",
      {class: "setup"},
      chooser,
      this.#fields,
      element(
        "div",
        {class: "start"},
        element("button", {id: "start", class: "primary"}, wordsOf(purpose).start),
        button(words.reset, () => navigate({setup: purpose, algorithm: this.values().algorithm}), {
          id: "reset",
        }),
      ),
      this.#takesInput && element("p", {class: "about"}, menu.limits),
    );
    this.#fill(hasInput ? values : {...values, ...this.#example()});
  }

  #tickBoxes() {
    return element(
      "fieldset",
      {id: "algorithm", class: "field choices"},
      element("legend", {}, words.algorithms),
      ...this.#offered.map(algorithm =>
        element(
          "label",
          {},
          element("input", {
            type: "checkbox",
            name: "algorithm",
            value: algorithm.name,
            checked: this.#chosen.includes(algorithm),
          }),
          algorithm.title,
        ),
      ),
    );
  }

  /** A race needs some length to tell the algorithms apart. */
  #example() {
    const offered = this.#purpose === "compare" ? this.#offered : this.#chosen;
    const {text, pattern} = offered.reduce((a, b) => (b.text.length > a.text.length ? b : a));
    return {text, pattern: pattern ?? ""};
  }

  /** Without a text there are only the tables to show, and no race. @returns {Input[]} */
  #ownInputs() {
    const needed = {about: words.text_needed_about, empty: words.needed};
    const hasNothingToAsk = this.#chosen[0].fields.every(field => field.needsText);
    const needsText = this.#purpose === "compare" || (this.#purpose !== "run" && hasNothingToAsk);
    const [text, pattern] = this.#menu.inputs;
    const {pattern: example, patternWords} = this.#chosen[0];
    const patterns = example === undefined ? [] : [{...pattern, ...patternWords}];
    return [needsText ? {...text, ...needed} : text, ...patterns];
  }

  /** @returns {Input[]} */
  #seedInputs() {
    const [easy, normal, hard] = this.#menu.levels;
    return [
      {name: "level", kind: "choice", label: words.level, choices: [normal, easy, hard]},
      {
        name: "seed",
        kind: "symbols",
        label: words.seed,
        about: words.seed_about,
        empty: words.seed_empty,
      },
    ];
  }

  /** @param {Address} values */
  #inputsFor(values) {
    const purpose = this.#purpose,
      [algorithm] = this.#chosen;
    const inputs = this.#takesInput ? this.#ownInputs() : this.#seedInputs();
    if (purpose === "practice")
      inputs.unshift({name: "kind", kind: "choice", label: words.kind, choices: this.#menu.kinds});
    if (purpose === "quiz" || purpose === "practice")
      inputs.push({
        name: "ask",
        kind: "choice",
        label: words.ask,
        choices: [{name: "", title: words.ask_usual}, ...algorithm.fields],
      });
    // A generated input brings its own alphabet and numbers, unless the core has asked for them.
    const offersAll = this.#takesInput || this.#wasRefused;
    inputs.push(
      ...this.#menu.options.filter(
        ({name, kind}) =>
          this.#chosen.some(({options}) => options.includes(name)) &&
          (offersAll || name in values || kind === "choice" || kind === "switch"),
      ),
    );
    if (algorithm.countsFrom === 1 && (purpose === "run" || purpose === "quiz"))
      inputs.push({
        name: "from",
        kind: "choice",
        label: words.from,
        choices: [
          {name: "1", title: words.from_one},
          {name: "0", title: words.from_zero},
        ],
      });
    return inputs;
  }

  /** @param {Address} values */
  #fill(values) {
    this.#filled = values;
    this.#inputs = this.#inputsFor(values);
    this.#fields.replaceChildren(
      ...this.#inputs.map(input => {
        const field = labelled(input.label, controlOf(input, values[input.name]), input.about);
        field.classList.add(input.kind, input.name);
        return field;
      }),
    );
  }

  /** An example that is still as it was gives way to that of the new algorithm. */
  #changeAlgorithms() {
    const values = this.typed(),
      before = this.#example();
    const named = this.#offered.filter(({name}) => values.algorithm.split(",").includes(name));
    this.#chosen = named.length > 0 ? named : this.#offered;
    const isExample = values.text === before.text && (values.pattern ?? "") === before.pattern;
    this.#fill(isExample ? {...values, ...this.#example()} : values);
  }

  /** What is left at its default is left out. @returns {Address} */
  values() {
    const data = new FormData(this.form);
    const given = this.#inputs.flatMap(({name, choices}) => {
      const value = String(data.get(name) ?? "");
      return name === "pattern" || value !== (choices?.[0].name ?? "") ? [[name, value]] : [];
    });
    return {algorithm: data.getAll("algorithm").join(","), ...Object.fromEntries(given)};
  }

  /** The values, and those of the options that only another algorithm has. @returns {Address} */
  typed() {
    const aside = this.#menu.options.filter(
      option => option.name in this.#filled && !this.#inputs.includes(option),
    );
    return {
      ...Object.fromEntries(aside.map(({name}) => [name, this.#filled[name]])),
      ...this.values(),
    };
  }

  /** The address of what the form starts. */
  target() {
    const {algorithm, ...values} = this.values();
    return {
      [this.#purpose]: algorithm,
      ...(this.#takesInput ? {} : {seed: freshSeed()}),
      ...values,
    };
  }

  /** @param {{field?: string, message: string}} refusal */
  blame({field, message}) {
    this.form.querySelector("#refusal")?.remove();
    this.form.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
    const alert = Object.assign(alertOf(message), {id: "refusal"});
    const control = field === undefined ? null : this.form.querySelector(`[id="${field}"]`);
    if (!(control instanceof HTMLElement)) {
      this.form.prepend(alert);
      return;
    }
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", alert.id);
    control.after(alert);
    control.focus();
  }
}

/**
 * What was last typed into the purpose's form, if it was typed in this entry of the history or the
 * address gives nothing. It is stored apart from the address, which cannot hold a very long text.
 * @param {Visit} visit
 * @param {Purpose} purpose
 * @returns {{values: Address, wasRefused: boolean} | undefined}
 */
function recallForm({address}, purpose) {
  const form = recall("localStorage", `form.${purpose}`);
  const isBare = identityOf(address) === `setup=${purpose}`;
  return form !== null && (isBare || form.entry === arrivalTime()) ? form : undefined;
}

/**
 * @param {Visit} visit
 * @param {Purpose} purpose
 * @param {{refusal?: Refusal, above?: Element, below?: Element}} extras
 */
export function showSetup(visit, purpose, {refusal, above, below} = {}) {
  const {address, menu} = visit,
    {lang, detail} = address;
  const recalled = recallForm(visit, purpose);
  const values = recalled?.values ?? {algorithm: address[purpose] ?? "", ...address};
  const setup = new Setup(menu, purpose, values, !!refusal);
  const {title, about} = wordsOf(purpose);

  const rememberValues = () =>
    unlessRefused(
      () => {
        ask("measure", {...setup.typed(), lang});
        remember({setup: purpose, ...setup.typed(), detail}, TYPING_PAUSE_MS);
      },
      () => {}, // too long for an address; that is said when the form is sent
    );
  const keepForm = (wasRefused = false) => {
    const form = {entry: arrivalTime(), values: setup.typed(), wasRefused};
    keep("localStorage", `form.${purpose}`, form);
    rememberValues();
  };
  /** The core tries it first, so that a refused input stays in its form. @param {Address} target */
  const isSound = target => {
    if (target[purpose] === "") return setup.blame({field: "algorithm", message: words.tick_one});
    return unlessRefused(
      () => ask(OPENERS[purpose], {...neededOptions(menu, target), ...target, lang}),
      cause => setup.blame(cause),
    );
  };

  setup.form.addEventListener("input", () => keepForm());
  onSubmit(setup.form, () => {
    const target = setup.target(),
      isRefused = !isSound(target);
    keepForm(isRefused);
    if (!isRefused) navigate({...target, detail});
  });
  showColumn(title, element("p", {class: "lead"}, about), above, setup.form, below);
  if (recalled) rememberValues();
  if (recalled?.wasRefused) isSound(setup.target());
  else if (refusal && !recalled) setup.blame(refusal);
}

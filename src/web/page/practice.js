// An exercise that is marked at once.
import {element, words} from "../../../assets/html/dom.js";
import {proseOf} from "../../../assets/html/slide.js";
import {freshSeed, identityOf, linkTo} from "./address.js";
import {ask, unlessRefused} from "./core.js";
import {Draft, keepPlace} from "./drafts.js";
import {Question, givensOf, stepByEnter} from "./grid.js";
import {alertOf, onSubmit, showColumn} from "./parts.js";
import {noteResult, offerOf} from "./skills.js";

/** @import {Parts} from "./address.js" */
/** @import {Mark, Refusal, Replies} from "./core.js" */
/** @import {Answers} from "./grid.js" */
/** @import {Visit} from "./parts.js" */

/**
 * @typedef {object} Attempt
 * @property {Answers} answers
 * @property {Answers} [marked] as they were when they were last marked
 * @property {string[]} counted the fields that have gone into the skills
 */

/** No boxes at all are the answer "none". @param {string[] | undefined} boxes */
function isBlank(boxes) {
  return boxes === undefined || (boxes.length > 0 && /^[\s?]*$/.test(boxes.join("")));
}

export class Practising {
  #visit;
  #sheet;
  /** @type {Draft<Attempt>} */
  #draft;
  /** @type {Map<string, Question>} */
  #questions;
  #summary = element("div", {id: "summary", role: "status"});

  /** @param {Visit} visit */
  constructor(visit) {
    this.#visit = visit;
    this.#sheet = ask("exercise", visit.asked);
    this.#draft = new Draft(visit, /** @type {Attempt} */ ({answers: {}, counted: []}));
    const [task] = this.#sheet.tasks,
      {answers, marked} = this.#draft.work;
    this.#questions = new Map(task.fields.map(field => [field.name, new Question(field, answers)]));
    const form = element(
      "form",
      {},
      ...[...this.#questions.values()].map(question => question.element),
      element("button", {id: "mark", class: "primary"}, words.mark),
    );
    form.addEventListener("input", () => {
      this.#summary.replaceChildren();
      this.#draft.keep();
    });
    onSubmit(stepByEnter(form), () => this.#handIn());
    showColumn(task.title, ...givensOf(task), form, this.#summary);
    if (marked !== undefined) this.#showMarks(marked);
    keepPlace(visit);
  }

  /** @param {number} score */
  #points(score) {
    return score.toLocaleString(this.#visit.asked.lang, {maximumFractionDigits: 2});
  }

  /**
   * Only a first answer counts, since the marks give the right one away. One that only carries an
   * earlier slip on has its whole point, and shows the skill. A puzzle drills no one field.
   * @param {Mark} mark
   */
  #count({name, score}) {
    const {answers, counted} = this.#draft.work;
    if (this.#sheet.tasks[0].puzzle || counted.includes(name) || isBlank(answers[name])) return;
    counted.push(name);
    noteResult(this.#visit, name, score === 1);
  }

  /**
   * @param {Mark} mark
   * @param {Parts | undefined} run none, if nothing that runs has been invented
   */
  #showMark({name, isCorrect, score, message, explanation, event, cell}, run) {
    const question = this.#questions.get(name);
    const lines = [message, explanation]
      .filter(text => text !== "")
      .map(text => element("p", {}, ...proseOf(text)));
    const link = element("a", {class: "step", href: linkTo({...run, event})}, words.show_step);
    question?.tell(
      isCorrect ? "right" : "wrong",
      element("b", {}, isCorrect ? `✓ ${words.right}` : `✗ ${this.#points(score)} / 1`),
      ...lines,
      ...(event > 0 ? [link] : []),
    );
    const box = question?.boxes()[cell - 1];
    if (box?.type === "text") box.setAttribute("aria-invalid", "true");
  }

  /** @param {Refusal} refusal */
  #blame(refusal) {
    const question = this.#questions.get(refusal.field ?? "");
    if (question) question.blame(refusal);
    else this.#summary.replaceChildren(alertOf(refusal.message));
  }

  /**
   * The marks of fields that have been changed since are left out, and so is their sum.
   * @param {Answers} marked
   */
  #showMarks(marked) {
    const {address, asked} = this.#visit,
      {answers} = this.#draft.work;
    const reply = unlessRefused(
      () => ask("mark", asked, {sheet: this.#sheet.sheet, answers: [marked]}),
      refusal => this.#blame(refusal),
    );
    if (reply === undefined) return undefined;
    const run = reply.run && {...reply.run, back: identityOf(address)};
    const standing = reply.marks.filter(
      ({name}) => JSON.stringify(marked[name]) === JSON.stringify(answers[name]),
    );
    for (const mark of standing) this.#showMark(mark, run);
    if (standing.length === reply.marks.length) this.#showSummary(reply, run);
    return reply.marks;
  }

  /**
   * @param {Replies["mark"]} reply
   * @param {Parts | undefined} run
   */
  #showSummary({marks, notes}, run) {
    const total = marks.reduce((sum, {score}) => sum + score, 0);
    const another = {
      ...this.#visit.address,
      seed: freshSeed(),
      text: undefined,
      pattern: undefined,
    };
    this.#summary.replaceChildren(
      element("h2", {}, `${words.total}: ${this.#points(total)} / ${marks.length}`),
      ...notes.map(note => element("p", {}, note)),
      offerOf(this.#visit),
      element(
        "p",
        {class: "links"},
        element("a", {id: "another", href: linkTo(another)}, words.another),
        run && element("a", {id: "show-run", href: linkTo(run)}, words.show_run),
        element("a", {href: linkTo({setup: "practice"})}, words.skills),
      ),
    );
  }

  #handIn() {
    const attempt = this.#draft.work;
    const marks = this.#showMarks(attempt.answers);
    if (marks === undefined) return;
    for (const mark of marks) this.#count(mark);
    this.#summary.querySelector("#weakest")?.replaceWith(offerOf(this.#visit));
    attempt.marked = structuredClone(attempt.answers);
    this.#draft.keep(true);
    (document.querySelector("[data-outcome=wrong]") ?? this.#summary).scrollIntoView({
      block: "nearest",
    });
  }
}

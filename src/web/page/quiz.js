// The quiz: the core turns its pages and judges the answers.
import {button, element, iconButton, words} from "../../../assets/html/dom.js";
import {listenToKeys, listenToSwipes} from "../../../assets/html/player.js";
import {Stage} from "../../../assets/html/slide.js";
import {treeOf} from "../../../assets/html/tree.js";
import {freshSeed, navigate, redirect} from "./address.js";
import {ask} from "./core.js";
import {Draft} from "./drafts.js";
import {VERBATIM, entitle, onSubmit} from "./parts.js";
import {noteResult} from "./skills.js";

/** @import {QuizPage} from "./core.js" */
/** @import {Visit} from "./parts.js" */

/** @typedef {"back" | "on" | "question" | "scores"} Turn */
/** @typedef {{typed: string} | {choice: number}} Given a choice by index, for any language */

/**
 * @typedef {object} Sitting the moves from which the core finds the place and the score again
 * @property {(Given & {place: number})[]} answers
 * @property {Turn[]} turns since the last answer
 * @property {string} typed but not yet given
 * @property {number} counted the questions that have gone into the skills
 */

/** @returns {Sitting} */
function newSitting(counted = 0) {
  return {answers: [], turns: [], typed: "", counted};
}

export class Quizzing {
  #visit;
  #draft;
  #stage = new Stage();
  #answer = element("div", {class: "answer"});
  #typed = element("input", {
    id: "typed",
    ...VERBATIM,
    enterkeyhint: "go",
    class: "symbols",
    "aria-label": words.answer,
    "aria-describedby": "speech",
    placeholder: words.answer,
  });
  #sign = this.#signButton();
  #typedForm = onSubmit(
    element(
      "form",
      {class: "buttons"},
      this.#typed,
      this.#sign,
      element("button", {id: "check", class: "primary"}, words.check),
    ),
    () => this.#give({typed: this.#typed.value}),
  );
  #back = iconButton("back", words.back, () => this.#turn("back"));
  #on = iconButton("next", words.next_step, () => this.#turn("on"));
  #giveUp = button(words.give_up, () => this.#give({typed: "?"}), {id: "give-up"});
  #end = button(words.scores, () => this.#turn("scores"), {id: "scores"});
  /** @type {Pick<QuizPage, "page" | "place" | "isOver">} */
  #now = {page: "opening", place: 0, isOver: false};

  /** @param {Visit} visit */
  constructor(visit) {
    this.#draft = new Draft(visit, newSitting());
    const sitting = this.#draft.work;
    sitting.answers.length = ask("quiz", visit.asked, sitting).replayed;
    this.#visit = visit;
    entitle(words.quiz);
    this.#stage.keep(this.#answer);
    document.body.append(
      this.#stage.element,
      element(
        "nav",
        {id: "quiz-controls", "aria-label": words.quiz},
        this.#back,
        this.#on,
        this.#giveUp,
        this.#end,
      ),
    );
    listenToKeys(
      [
        {keys: ["Enter"], label: words.next_question, run: () => this.#turn("question")},
        {
          keys: ["ArrowRight", " ", "PageDown"],
          label: words.next_step,
          run: () => this.#turn("on"),
        },
        {keys: ["ArrowLeft", "PageUp"], label: words.back, run: () => this.#turn("back")},
      ],
      visit.signal,
    );
    listenToSwipes(this.#stage.element, direction => this.#turn(direction > 0 ? "on" : "back"));
    this.#typed.value = sitting.typed;
    this.#typed.addEventListener("input", () => this.#keep());
    this.#show(this.#ask("quiz-turn", {}));
  }

  /** A phone's keypad for digits has no minus. */
  #signButton() {
    return button(
      "±",
      () => {
        const {value} = this.#typed;
        this.#typed.value = /^[-−]/.test(value) ? value.slice(1) : `-${value}`;
        this.#typed.focus();
        this.#keep();
      },
      {id: "sign", "aria-label": words.sign},
    );
  }

  /**
   * @template {"quiz-turn" | "answer"} Name
   * @param {Name} call
   * @param {object} members
   */
  #ask(call, members) {
    return ask(call, this.#visit.asked, members);
  }

  /** A quiz that was only looked at is no work to go on with. */
  #keep() {
    const sitting = this.#draft.work;
    sitting.typed = this.#typed.value;
    this.#draft.keep(this.#now.isOver || sitting.answers.length === 0);
  }

  /** @param {Turn} turn */
  #turn(turn) {
    const sitting = this.#draft.work;
    const isStep = turn === "back" || turn === "on";
    sitting.turns = isStep ? [...sitting.turns, turn] : [turn];
    this.#show(this.#ask("quiz-turn", {turn}));
    this.#keep();
  }

  /** @param {Given} given */
  #give(given) {
    if (this.#now.page !== "question") return;
    const sitting = this.#draft.work;
    const reply = this.#ask("answer", given);
    sitting.answers.push({...given, place: this.#now.place});
    sitting.turns = [];
    if (reply.isUnderstood) this.#typed.value = "";
    if (reply.settled && reply.settled.number > sitting.counted) {
      sitting.counted = reply.settled.number;
      noteResult(this.#visit, reply.settled.field, reply.settled.isRight);
    }
    this.#show(reply);
    if (!reply.isUnderstood) this.#typed.select();
    this.#keep();
  }

  #startOver() {
    this.#draft.work = newSitting(this.#draft.work.counted);
    this.#draft.keep(true);
    redirect(this.#visit.address);
  }

  #again() {
    const {address, menu} = this.#visit;
    const drawn = menu.options.filter(({kind}) => kind === "symbols" || kind === "number");
    const dropped = [
      "text",
      "pattern",
      ...("pattern" in address ? drawn.map(({name}) => name) : []),
    ];
    navigate({
      ...address,
      ...Object.fromEntries(dropped.map(name => [name, undefined])),
      seed: freshSeed(),
    });
  }

  /** @param {QuizPage} page */
  #buttonsOf({page, choices = [], isOver}) {
    /** @param {string} label */
    const onward = label =>
      button(label, () => this.#turn("question"), {id: "question", class: "primary"});
    const again = button(words.again, () => this.#again(), {
      id: "again",
      class: isOver && "primary",
    });
    if (page === "question")
      return choices.map((word, choice) =>
        button(word, () => this.#give({choice}), {class: "primary choice"}),
      );
    const over = button(words.start_over, () => this.#startOver(), {id: "start-over"});
    if (page === "scores") return [...(isOver ? [] : [onward(words.next_question)]), again, over];
    if (page === "opening") return [onward(words.first_question)];
    return [onward(isOver ? words.scores : words.next_question)];
  }

  /** @param {QuizPage} page */
  #show(page) {
    this.#now = page;
    this.#stage.show(treeOf(page.root, page.pieces));
    const buttons = this.#buttonsOf(page);
    const controls =
      buttons.length > 0 ? element("div", {class: "buttons"}, ...buttons) : this.#typedForm;
    this.#typed.inputMode = page.takesSymbol ? "text" : "numeric";
    this.#sign.hidden = page.takesSymbol === true;
    if (controls.parentNode === null) this.#answer.replaceChildren(controls);
    this.#back.setAttribute("aria-disabled", `${page.page === "opening"}`);
    this.#on.setAttribute("aria-disabled", `${page.page === "question" || page.page === "scores"}`);
    this.#giveUp.setAttribute("aria-disabled", `${page.page !== "question"}`);
    this.#end.setAttribute("aria-disabled", `${page.page === "scores"}`);
    // Not on a choice: an Enter too many would then answer the question.
    const focused = controls.querySelector("input, #question");
    (focused instanceof HTMLElement ? focused : this.#stage.element).focus({preventScroll: true});
    controls.scrollIntoView({block: "nearest"});
  }
}

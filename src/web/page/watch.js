// A lesson, a run, a comparison or a trace in the player, with the tools that need the core.
import {
  button,
  element,
  icon,
  iconButton,
  selectBox,
  showDialog,
  words,
} from "../../../assets/html/dom.js";
import {Player} from "../../../assets/html/player.js";
import {treeOf} from "../../../assets/html/tree.js";
import {linkTo, navigate, redirect, remember} from "./address.js";
import {ask} from "./core.js";
import {download, entitle, labelled, notify} from "./parts.js";

/** @import {Named, Turned} from "./core.js" */
/** @import {Parts} from "./address.js" */
/** @import {Visit} from "./parts.js" */
/** @import {Tree} from "../../../assets/html/tree.js" */

/** @typedef {{slide: number, turned: Turned, tree: Tree}} Made */

const PAST_THE_END = 999999999;

export class Watching {
  #visit;
  #player;
  #count;
  /** What the core has said of the present slide. @type {Turned} */
  #turned;
  /** The slide that was made last. @type {Made | undefined} */
  #made;
  #sequel = element("a", {id: "sequel", hidden: true});

  /**
   * @param {Visit} visit
   * @param {{name: string, bytes: Uint8Array}} [file] a trace, or a lesson that is not built in
   */
  constructor(visit, file) {
    const show = ask("open", visit.asked, {name: file?.name}, file?.bytes);
    this.#visit = visit;
    this.#count = show.count;
    this.#turned = {root: 0, pieces: [], number: "1", count: 1, endsPart: false};
    entitle(show.title);
    this.#player = new Player(
      {...show, turnTo: slide => this.#turnTo(slide)},
      {
        tools: [iconButton("tools", words.tools, () => this.#showTools())],
        actions: this.#actions(),
        signal: visit.signal,
      },
    );
    document.querySelector("main")?.after(this.#sequel);
    this.#player.goTo(show.slide);
    notify(show.notice);
  }

  /** @param {number} slide */
  #turnTo(slide) {
    const {turned, tree} = this.#make(slide);
    this.#turned = turned;
    remember(this.#here());
    this.#offerSequel();
    requestAnimationFrame(() => setTimeout(() => this.#makeNext()));
    return {tree, endsPart: turned.endsPart, place: `${turned.number} / ${turned.count}`};
  }

  /** @param {number} slide */
  #make(slide) {
    if (this.#made?.slide !== slide) {
      const turned = ask("turn", {lang: this.#visit.asked.lang}, {slide});
      this.#made = {slide, turned, tree: treeOf(turned.root, turned.pieces)};
    }
    return this.#made;
  }

  /** While one slide is being read. After the visit, the core may hold another show. */
  #makeNext() {
    const next = this.#player.slide + 1;
    if (next < this.#count && !this.#visit.signal.aborted)
      this.#player.prepare(this.#make(next).tree);
  }

  /** A built-in lesson's last slide leads on to the next lesson. */
  #offerSequel() {
    const lesson = this.#visit.menu.lessons.find(({name}) => name === this.#turned.sequel);
    this.#sequel.hidden = lesson === undefined;
    if (lesson === undefined) return;
    this.#sequel.href = linkTo({lesson: lesson.name});
    this.#sequel.replaceChildren(`${words.sequel}: ${lesson.title}`, icon("next"));
  }

  /** @returns {Parts} */
  #here() {
    return {...this.#visit.address, event: undefined, slide: this.#turned.number};
  }

  /**
   * A lesson's slide keeps its number at any detail. A run's does not, but its event does.
   * @param {Parts} changes
   */
  #adjust(changes) {
    const {event, endsPart} = this.#turned;
    const place =
      "lesson" in this.#visit.address ? {} : {event, slide: endsPart ? PAST_THE_END : 1};
    redirect({...this.#here(), ...place, ...changes});
  }

  /** The choices of detail and of view. The first of each is what an address without one gets. */
  #displays() {
    const {address, menu} = this.#visit;
    const algorithm = menu.algorithms.find(({name}) => name === this.#turned.algorithm);
    const isLesson = "lesson" in address;
    const usual = isLesson
      ? words.as_in_lesson
      : menu.details.find(({name}) => name === "step")?.title;
    return {
      detail: [
        {name: "", title: usual ?? ""},
        ...menu.details.filter(({name}) => isLesson || name !== "step"),
      ],
      view: [
        {name: "", title: isLesson ? words.as_in_lesson : words.listing},
        ...(algorithm?.views ?? []),
      ],
    };
  }

  /** @param {"detail" | "view"} part */
  #cycle(part) {
    if (this.#turned.algorithm === undefined) return;
    const choices = this.#displays()[part];
    const now = choices.findIndex(({name}) => name === this.#visit.address[part]);
    const next = choices[(Math.max(now, 0) + 1) % choices.length];
    this.#adjust({[part]: next.name || undefined});
    notify(next.title);
  }

  /**
   * @param {"match" | "mismatch"} landmark
   * @param {number} direction
   */
  #seek(landmark, direction) {
    if (this.#turned.algorithm === undefined) return;
    const {slide, notice} = ask(
      "seek",
      {lang: this.#visit.asked.lang},
      {slide: this.#player.slide, landmark, direction},
    );
    this.#player.goTo(slide);
    notify(notice);
  }

  #edit() {
    const {address} = this.#visit,
      {run, algorithm} = this.#turned;
    if ("compare" in address)
      navigate({
        setup: "compare",
        algorithm: address.compare,
        ...address,
        compare: undefined,
        slide: undefined,
      });
    else if (run !== undefined)
      navigate({
        setup: "run",
        algorithm,
        ...run,
        run: undefined,
        from: address.from,
        detail: address.detail,
      });
  }

  #saveTrace() {
    const {algorithm} = this.#turned;
    if (algorithm === undefined) return;
    download(`${algorithm}.json`, ask("save", {}, {slide: this.#player.slide}).text);
  }

  #actions() {
    return [
      {keys: ["n"], label: words.next_match, run: () => this.#seek("match", 1)},
      {keys: ["N"], label: words.previous_match, run: () => this.#seek("match", -1)},
      {keys: ["x"], label: words.next_mismatch, run: () => this.#seek("mismatch", 1)},
      {keys: ["X"], label: words.previous_mismatch, run: () => this.#seek("mismatch", -1)},
      {keys: ["d"], label: words.detail, run: () => this.#cycle("detail")},
      {keys: ["v"], label: words.view, run: () => this.#cycle("view")},
      {keys: ["e"], label: words.edit, run: () => this.#edit()},
      {keys: ["s"], label: words.save_trace, run: () => this.#saveTrace()},
      {keys: ["o"], label: words.sequel, run: () => this.#sequel.hidden || this.#sequel.click()},
    ];
  }

  /**
   * @param {"detail" | "view"} part
   * @param {string} label
   */
  #chooser(part, label) {
    /** @type {Named[]} */
    const choices = this.#displays()[part];
    const box = selectBox({id: part}, choices, this.#visit.address[part]);
    box.addEventListener("change", () => this.#adjust({[part]: box.value || undefined}));
    return choices.length > 1 && labelled(label, box);
  }

  #showTools() {
    const {address} = this.#visit,
      {algorithm, run} = this.#turned;
    const isRun = algorithm !== undefined,
      input = {...run, run: undefined};
    /** @type {[boolean, string, string, () => void][]} */
    const tools = [
      [isRun, "next-match", words.next_match, () => this.#seek("match", 1)],
      [isRun, "next-mismatch", words.next_mismatch, () => this.#seek("mismatch", 1)],
      [!!run || "compare" in address, "edit", words.edit, () => this.#edit()],
      [
        !!run,
        "quiz-this",
        words.quiz_this,
        () => navigate({quiz: algorithm, ...input, from: address.from}),
      ],
      [!!run?.text, "compare-this", words.compare_this, () => navigate({compare: "", ...input})],
      [isRun, "save-trace", words.save_trace, () => this.#saveTrace()],
    ];
    const buttons = tools
      .filter(([applies]) => applies)
      .map(([, id, label, use]) =>
        button(
          label,
          () => {
            dialog.close();
            use();
          },
          {id},
        ),
      );
    const dialog = showDialog(
      words.tools,
      isRun && this.#chooser("detail", words.detail),
      isRun && this.#chooser("view", words.view),
      buttons.length > 0
        ? element("div", {class: "buttons"}, ...buttons)
        : element("p", {}, words.no_tools),
    );
  }
}

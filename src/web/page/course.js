// The teacher's screen, which saves a copy of the page with a course inside, and the student's,
// which turns an assignment and an ID into a sheet.
import {button, element, words} from "../../../assets/html/dom.js";
import {navigate} from "./address.js";
import {Refusal, ask, unlessRefused} from "./core.js";
import {allDrafts, fileDraft} from "./drafts.js";
import {noteOf, pickerOf, showFiles, takeShelved} from "./files.js";
import {keep, recall} from "./memory.js";
import {VERBATIM, alertOf, download, labelled, notify, onSubmit, showColumn} from "./parts.js";
import {CARRIED, copyOfPage, linkToShelved, shelvedAt} from "./shelf.js";

/** @import {Visit} from "./parts.js" */
/** @import {Course, Shelved} from "./shelf.js" */

const COURSE_FILE = "course.html";

export class Composing {
  /** Copies at other addresses share the storage, but not the course. */
  #name = `course.${location.pathname}`;
  /** @type {Course} */
  #course = recall("sessionStorage", this.#name) ?? structuredClone(CARRIED);
  #list = element("ol", {id: "inside", class: "drafts"});
  #save = element("button", {id: "save-page", class: "primary"}, words.save_page);

  /** @param {Visit} visit */
  constructor(visit) {
    const title = element("input", {id: "course-title", value: this.#course.title});
    title.addEventListener("input", () => {
      this.#course.title = title.value.trim();
      this.#update();
    });
    const picker = pickerOf(visit, {
      id: "add-files",
      label: words.add_files,
      about: words.add_files_about,
      takesSeveral: true,
      take: (_, name, bytes) => this.#add(takeShelved(visit, name, bytes), name),
    });
    const form = element(
      "form",
      {},
      labelled(words.course_title, title),
      picker,
      this.#list,
      this.#save,
      element("p", {class: "about"}, words.save_page_about),
    );
    onSubmit(form, () => {
      download(COURSE_FILE, copyOfPage(this.#course));
      notify(words.page_saved);
    });
    showColumn(words.make_course, element("p", {class: "lead"}, words.make_course_about), form);
    this.#update();
  }

  /**
   * A file that is added again takes the place of its older self, so that links to it stay.
   * @param {Shelved | undefined} shelved
   * @param {string} name
   */
  #add(shelved, name) {
    if (shelved === undefined) throw new Refusal({error: `${name}: ${words.neither}`});
    const {files} = this.#course;
    const place = files.findIndex(one => one.name === shelved.name && one.kind === shelved.kind);
    files[place < 0 ? files.length : place] = shelved;
    this.#update();
  }

  /**
   * @param {Shelved} shelved
   * @param {number} place
   */
  #itemOf(shelved, place) {
    const {files} = this.#course;
    const raise = () => {
      files.splice(place - 1, 2, shelved, files[place - 1]);
      this.#update();
      this.#list.children[place - 1].querySelector("button")?.focus();
    };
    const remove = () => {
      files.splice(place, 1);
      this.#update();
    };
    return element(
      "li",
      {},
      linkToShelved(shelved),
      place > 0 && button(words.move_up, raise, {class: "raise"}),
      button(words.remove, remove, {class: "remove"}),
    );
  }

  #update() {
    const {files} = this.#course;
    keep("sessionStorage", this.#name, this.#course);
    this.#list.replaceChildren(...files.map((shelved, place) => this.#itemOf(shelved, place)));
    this.#save.disabled = files.length === 0;
  }
}

/**
 * The same tasks lead to the same draft. What the page cannot show, such as a task for a program,
 * is saved as a file instead.
 * @param {Visit} visit
 * @param {{name: string, bytes: Uint8Array}} assignment
 * @param {string} student
 */
function fetchSheet({asked}, {name, bytes}, student) {
  const {text, fingerprint} = ask("hand-out", asked, {name, student}, bytes);
  const sheet = `${name.replace(/\.[^.]*$/, "")}-${student.trim()}.txt`;
  const read = unlessRefused(
    () => ask("sheet", asked, {name: sheet}, new TextEncoder().encode(text)),
    () => {
      download(sheet, text);
      notify(words.sheet_for_editor);
    },
  );
  if (read === undefined) return;
  const known = allDrafts().find(({address}) => address.file === fingerprint);
  const address = known?.address ?? {sheet, file: fingerprint};
  const answers = known?.work.answers ?? read.tasks.map(() => ({}));
  fileDraft(address, {sheet: text, heading: read.heading, answers, isOwn: true}, known?.isDone);
  navigate(address);
}

/** @param {Visit} visit */
export function showAssignment(visit) {
  const assignment = shelvedAt(visit.address);
  if (assignment === undefined) return showFiles(visit, words.open_again);
  const {title, note} = ask("describe", visit.asked, {name: assignment.name}, assignment.bytes);
  const who = element("input", {id: "student", ...VERBATIM});
  const fault = element("div");
  const form = element(
    "form",
    {},
    labelled(words.your_id, who, words.your_id_about),
    fault,
    element("button", {id: "get-sheet", class: "primary"}, words.get_sheet),
  );
  onSubmit(form, () =>
    unlessRefused(
      () => fetchSheet(visit, assignment, who.value),
      ({message}) => fault.replaceChildren(alertOf(message)),
    ),
  );
  return showColumn(title, noteOf(note), form);
}

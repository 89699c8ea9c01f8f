// Opening a file, and filling a homework sheet in. A file never leaves the browser.
import {button, element, icon, words} from "../../../assets/html/dom.js";
import {linkTo, navigate, redirect} from "./address.js";
import {Refusal, ask, pack, unlessRefused, unpack} from "./core.js";
import {Draft, allDrafts, fileDraft, keepPlace, linkToDraft, moveDraft} from "./drafts.js";
import {Question, givensOf, stepByEnter} from "./grid.js";
import {keep, recallAll} from "./memory.js";
import {VERBATIM, alertOf, download, labelled, notify, onSubmit, showColumn} from "./parts.js";
import {addressOf, newFileId, shelve, shelvedAt} from "./shelf.js";
import {Watching} from "./watch.js";

/** @import {Answers} from "./grid.js" */
/** @import {Visit} from "./parts.js" */

/**
 * @typedef {object} Homework
 * @property {string} sheet
 * @property {string} [heading]
 * @property {string} [student]
 * @property {Answers[]} answers
 * @property {boolean} [isOwn] its inputs were made here from the student's ID, which so has to stay
 */

const KIB = 1024;

/** The traces that are unpacked, by their `file`. @type {Map<string, Uint8Array>} */
const openTraces = new Map();

/**
 * @param {Visit} visit
 * @param {string} name
 * @param {Uint8Array} bytes
 * @returns undefined unless it is a lesson or an assignment
 */
export function takeShelved({asked}, name, bytes) {
  const {kind, title} = ask("describe", {lang: asked.lang}, {name}, bytes);
  return kind === "other" ? undefined : shelve({kind, name, title}, bytes);
}

/**
 * @param {Visit} visit
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function takeLesson(visit, name, bytes) {
  const shelved = takeShelved(visit, name, bytes);
  if (shelved === undefined) throw new Refusal({error: `${name}: ${words.neither}`});
  navigate(addressOf(shelved));
}

/**
 * A sheet is known by its content: opened again, under any name, it has what was typed.
 * @param {Visit} visit
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function takeSheet(visit, name, bytes) {
  const shelved = takeShelved(visit, name, bytes);
  if (shelved !== undefined) return navigate(addressOf(shelved));
  const {sheet, heading, tasks} = ask("sheet", {lang: visit.asked.lang}, {name}, bytes);
  const known = allDrafts().find(({work}) => work.sheet === sheet);
  const address = known?.address ?? {sheet: name, file: newFileId()};
  if (known === undefined) fileDraft(address, {sheet, heading, answers: tasks.map(() => ({}))});
  return navigate(address);
}

/**
 * A trace lasts as long as the tab. Packed, even the longest that the page saves fits its storage.
 * @param {Visit} visit
 * @param {string} name
 * @param {Uint8Array} bytes
 */
function takeTrace({asked, signal}, name, bytes) {
  const file = newFileId();
  ask("open", {trace: name, lang: asked.lang}, {name}, bytes);
  openTraces.set(file, bytes);
  pack(bytes).then(packed => {
    keep("sessionStorage", `trace.${file}`, {file, name, opened: Date.now(), packed});
    if (!signal.aborted) navigate({trace: name, file});
  });
}

/**
 * @param {Visit} visit
 * @param {object} kind
 * @param {string} kind.id
 * @param {string} kind.label
 * @param {string} kind.about
 * @param {typeof takeTrace} kind.take
 * @param {boolean} [kind.takesSeveral]
 */
export function pickerOf(visit, {id, label, about, take, takesSeveral}) {
  const picker = element("input", {id, type: "file", class: "unseen", multiple: takesSeveral});
  const field = element(
    "label",
    {class: "offer picker"},
    picker,
    icon("file"),
    element("b", {}, label),
    element("span", {}, about),
  );
  /** @param {{message: string}} refusal */
  const blame = ({message}) => field.append(alertOf(message));
  picker.addEventListener("change", async () => {
    const files = [...(picker.files ?? [])];
    for (const old of field.querySelectorAll(".alert")) old.remove();
    for (const file of files) {
      // One byte more is enough for the core to see that it is too large.
      const bytes = await file
        .slice(0, visit.menu.mostFileKib * KIB + 1)
        .arrayBuffer()
        .catch(() => blame({message: words.unreadable}));
      if (bytes) unlessRefused(() => take(visit, file.name, new Uint8Array(bytes)), blame);
    }
    picker.value = "";
  });
  return field;
}

/** A computer may be shared, so each can be removed. @param {Visit} visit */
function sheetsOf({menu}) {
  const kept = allDrafts(),
    removed = allDrafts("sessionStorage");
  const sheets = [...kept, ...removed]
    .filter(({address}) => "sheet" in address)
    .sort((a, b) => b.changed - a.changed);
  const items = sheets.map(filed => {
    const isKept = kept.includes(filed);
    const move = () => {
      moveDraft(filed, isKept ? "sessionStorage" : "localStorage");
      redirect({setup: "file"});
    };
    return element(
      "li",
      {},
      isKept ? linkToDraft(menu, filed) : element("s", {}, filed.address.sheet),
      button(isKept ? words.remove : words.undo, move),
    );
  });
  return (
    items.length > 0 &&
    element(
      "section",
      {},
      element("h2", {}, words.resume),
      element("ul", {id: "sheets", class: "drafts"}, ...items),
    )
  );
}

/**
 * @param {Visit} visit
 * @param {string} [message] why this screen has come in the place of a file
 */
export function showFiles(visit, message) {
  showColumn(
    words.file,
    message !== undefined && alertOf(message),
    pickerOf(visit, {
      id: "open-sheet",
      label: words.open_sheet,
      about: words.open_sheet_about,
      take: takeSheet,
    }),
    pickerOf(visit, {
      id: "open-trace",
      label: words.open_trace,
      about: words.open_trace_about,
      take: takeTrace,
    }),
    pickerOf(visit, {
      id: "open-lesson",
      label: words.open_lesson,
      about: words.open_lesson_about,
      take: takeLesson,
    }),
    sheetsOf(visit),
    element("h2", {}, words.for_teachers),
    element(
      "a",
      {id: "make-course", class: "offer", href: linkTo({setup: "course"})},
      element("b", {}, words.make_course),
      element("span", {}, words.make_course_about),
    ),
  );
}

/** A teacher's own, or else one that is built in. @param {Visit} visit */
export function showLesson(visit) {
  const own = shelvedAt(visit.address);
  if (own !== undefined || !("file" in visit.address)) new Watching(visit, own);
  else showFiles(visit, words.open_again);
}

/** A teacher's own words. @param {string | undefined} note */
export function noteOf(note) {
  const paragraphs = note?.split("\n").map(text => element("p", {}, text.trim())) ?? [];
  return !!note && element("div", {class: "teachers-note"}, ...paragraphs);
}

/** An address without a `file` means the latest trace of its name. @param {Visit} visit */
export function showTrace(visit) {
  const {trace, file} = visit.address;
  const [kept] = recallAll("sessionStorage", "trace.")
    .map(([, one]) => one)
    .filter(one => (file === undefined ? one.name === trace : one.file === file))
    .sort((one, other) => other.opened - one.opened);
  const bytes = openTraces.get(kept?.file);
  if (kept === undefined) showFiles(visit, words.open_again);
  else if (bytes !== undefined) new Watching(visit, {name: kept.name, bytes});
  else
    unpack(kept.packed).then(unpacked => {
      openTraces.set(kept.file, new Uint8Array(unpacked));
      if (!visit.signal.aborted) redirect(visit.address);
    });
}

/**
 * @param {Visit} visit
 * @param {Draft<Homework>} draft
 */
function showHomework({asked}, draft) {
  const name = asked.sheet,
    homework = draft.work;
  const {heading, note, student, tasks} = ask(
    "sheet",
    asked,
    {name},
    new TextEncoder().encode(homework.sheet),
  );
  const questions = tasks.map(
    ({fields}, task) =>
      new Map(fields.map(field => [field.name, new Question(field, homework.answers[task])])),
  );
  const who = element("input", {
    id: "student",
    ...VERBATIM,
    value: homework.student ?? student,
    readonly: homework.isOwn,
  });
  who.addEventListener("input", () => {
    homework.student = who.value;
  });
  const form = element(
    "form",
    {},
    labelled(words.student, who, homework.isOwn ? words.own_sheet_about : undefined),
    ...tasks.map((task, number) =>
      element(
        "section",
        {class: "task"},
        element(
          "h2",
          {},
          `${tasks.length > 1 ? `${number + 1}. ` : ""}${task.heading ?? task.title}`,
        ),
        noteOf(task.note),
        ...givensOf(task),
        ...[...questions[number].values()].map(question => question.element),
      ),
    ),
    element("button", {id: "save-sheet", class: "primary"}, words.save_sheet),
    element("p", {class: "about"}, words.save_sheet_about),
  );
  form.addEventListener("input", () => draft.keep());

  /** @param {Refusal} refusal */
  const blame = refusal => {
    const question = questions[refusal.task ?? 0].get(refusal.field ?? "");
    if (question) question.blame(refusal);
    else notify(refusal.message);
  };
  onSubmit(stepByEnter(form), () =>
    unlessRefused(() => {
      download(name, ask("fill", asked, {name, ...homework}).text);
      draft.keep(true);
      notify(words.sheet_saved);
    }, blame),
  );
  showColumn(heading ?? name, noteOf(note), form);
}

/** An address without a `file` means the latest sheet of its name. @param {Visit} visit */
export function showSheet(visit) {
  const {sheet, file} = visit.address;
  const filed = allDrafts().find(({address}) =>
    file === undefined ? address.sheet === sheet : address.file === file,
  );
  if (filed === undefined) return showFiles(visit, words.open_again);
  const stay = {...visit, address: filed.address};
  showHomework(visit, new Draft(stay, filed.work));
  return keepPlace(stay);
}

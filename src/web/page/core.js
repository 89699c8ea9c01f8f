// The C core, and the shapes of its replies. src/web/web.h is the other side.

/** @typedef {Record<string, string>} Address */
/** @typedef {{name: string, title: string}} Named */
/** @typedef {{root: number, pieces: import("../../../assets/html/tree.js").Piece[]}} Drawn */

/**
 * @typedef {object} Input a field of a form
 * @property {string} name
 * @property {"lines" | "symbols" | "number" | "choice" | "switch"} kind
 * @property {string} label
 * @property {string} [about]
 * @property {string} [empty] what holds if it is left empty
 * @property {Named[]} [choices] of which the first is the default
 */

/**
 * @typedef {Named & {isSkill?: boolean, needsText: boolean, needs: Address}} AnswerField
 * @typedef {Named & {text: string, pattern?: string, countsFrom: number, options: string[],
 *                    canRace: boolean, views: Named[], fields: AnswerField[],
 *                    patternWords?: Pick<Input, "label" | "about">}} Algorithm
 */

/**
 * @typedef {object} Menu
 * @property {Record<string, string>} playerWords
 * @property {Record<string, string>} words
 * @property {string} limits
 * @property {number} mostFileKib
 * @property {Input[]} inputs
 * @property {Input[]} options
 * @property {Named[]} details
 * @property {Named[]} levels
 * @property {Named[]} kinds of task
 * @property {Named[]} lessons
 * @property {Algorithm[]} algorithms
 */

/**
 * @typedef {object} Field one question of a sheet
 * @property {string} name
 * @property {string} title
 * @property {string} question
 * @property {string} convention
 * @property {"boxes" | "ticks" | "line" | "word" | "choice"} kind the last two have no columns
 * @property {Named[]} [choices]
 * @property {number} width the boxes on each line
 * @property {string[]} symbols over the columns
 * @property {number} [firstIndex] if the columns are numbered
 * @property {string[]} [lines] their names, if there are several
 * @property {string[]} [lineSymbols] beside those names
 * @property {boolean} isSigned
 * @property {string[]} [given] the sheet's own answer
 * @property {string} [asTyped] the same, if the boxes cannot hold it
 */

/**
 * @typedef {object} Puzzle what a task to invent or to debug states
 * @property {string} statement
 * @property {string[]} formulas
 * @property {{columns: number, headingRows: number, cells: string[]}[]} tables
 * @property {string[]} legend
 */

/**
 * @typedef {{algorithm: string, title: string, pattern: string, text: string, alphabet: string,
 *            givens: string, heading?: string, note?: string, puzzle?: Puzzle,
 *            fields: Field[]}} Task
 * @typedef {{sheet: string, heading?: string, note: string, student: string, tasks: Task[]}} Sheet
 * @typedef {{name: string, isCorrect: boolean, score: number, message: string, explanation: string,
 *            event: number, cell: number}} Mark
 * @typedef {Drawn & {number: string, count: number, endsPart: boolean,
 *                    algorithm?: string, run?: Address, event?: number, sequel?: string}} Turned
 * @typedef {Drawn & {page: "opening" | "step" | "question" | "solution" | "scores",
 *                    isOver: boolean, place: number, choices?: string[],
 *                    takesSymbol?: boolean}} QuizPage
 * @typedef {{number: number, field: string, isRight: boolean}} Settled a question, the first time
 */

/**
 * @typedef {{
 *   menu: Menu,
 *   measure: object,
 *   open: {title: string, count: number, slide: number, notice?: string,
 *          contents: {title: string, first: number}[]},
 *   turn: Turned,
 *   seek: {slide: number, notice: string},
 *   save: {text: string},
 *   quiz: {replayed: number},
 *   "quiz-turn": QuizPage,
 *   answer: QuizPage & {isUnderstood: boolean, settled?: Settled},
 *   exercise: Sheet, sheet: Sheet,
 *   describe: {kind: "lesson" | "assignment" | "other", title: string, note?: string},
 *   "hand-out": {text: string, fingerprint: string},
 *   fill: {text: string},
 *   mark: {marks: Mark[], notes: string[], run?: Address},
 * }} Replies
 */

/**
 * @typedef {object} Core as emscripten exports it
 * @property {Uint8Array} HEAPU8 is replaced whenever the memory grows
 * @property {(size: number) => number} _malloc
 * @property {(pointer: number) => void} _free
 * @property {() => number} _web_start
 * @property {(session: number, request: number, file: number, size: number) => number} _web_answer
 */

/** The core's own message about an input that it cannot take. */
export class Refusal extends Error {
  /** @param {{error: string, field?: string, task?: number, box?: number}} reply */
  constructor({error, field, task, box}) {
    super(error);
    this.field = field;
    this.task = task;
    this.box = box;
  }
}

/**
 * @template T
 * @param {() => T} work
 * @param {(refusal: Refusal) => void} report
 * @returns {T | undefined} undefined if the core has refused
 */
export function unlessRefused(work, report) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error);
    return undefined;
  }
}

/** @type {Core} */
let core;
let session = 0;

/** Compressed, and in Base64. @param {Uint8Array} bytes */
export async function pack(bytes) {
  const stream = new Blob([bytes.slice()]).stream().pipeThrough(new CompressionStream("gzip"));
  const packed = new Uint8Array(await new Response(stream).arrayBuffer());
  return btoa(Array.from(packed, byte => String.fromCharCode(byte)).join(""));
}

/** @param {string} text as `pack` gives it */
export function unpack(text) {
  const packed = atob(text);
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < packed.length; i++) bytes[i] = packed.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

export async function loadCore() {
  const wasmBinary = await unpack(document.getElementById("core")?.textContent ?? "");
  core = await Reflect.get(window, "createModule")({wasmBinary});
  session = core._web_start();
}

/** Copies them into the core's memory, with a NUL after them. @param {Uint8Array} bytes */
function lend(bytes) {
  const pointer = core._malloc(bytes.length + 1);
  core.HEAPU8.set(bytes, pointer);
  core.HEAPU8[pointer + bytes.length] = 0;
  return pointer;
}

/**
 * @template {keyof Replies} Name
 * @param {Name} call
 * @param {Address} address
 * @param {object} members the rest of the request
 * @param {Uint8Array} file
 * @returns {Replies[Name]}
 * @throws {Refusal}
 */
export function ask(call, address, members = {}, file = new Uint8Array()) {
  const request = lend(new TextEncoder().encode(JSON.stringify({call, address, ...members})));
  const bytes = lend(file);
  const answer = core._web_answer(session, request, bytes, file.length);
  const text = new TextDecoder().decode(
    core.HEAPU8.subarray(answer, core.HEAPU8.indexOf(0, answer)),
  );
  for (const pointer of [request, bytes, answer]) core._free(pointer);
  const reply = JSON.parse(text);
  if ("error" in reply) throw new Refusal(reply);
  return reply;
}

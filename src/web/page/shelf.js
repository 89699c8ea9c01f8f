// A teacher's lessons and assignments: those that this page carries inside, and those that have
// been opened in this tab. Each is kept as its file's bytes, in Base64, so that no text of theirs
// can ever be taken for a part of the page.
import {element, words} from "../../../assets/html/dom.js";
import {linkTo} from "./address.js";
import {keep, recall} from "./memory.js";

/** @import {Address} from "./core.js" */

/**
 * @typedef {object} Shelved
 * @property {"lesson" | "assignment"} kind
 * @property {string} name of the file
 * @property {string} title
 * @property {string} content
 * @property {string} [file] tells it from others of that name, unless the page carries it
 */

/** @typedef {{title: string, files: Shelved[]}} Course */

/** As it was loaded: the scripts have not changed anything yet. */
const UNTOUCHED = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** @type {Course} */
export const CARRIED = JSON.parse(document.getElementById("carried")?.textContent ?? "");

/** Tells files of one name apart, as the `file` of an address. */
export function newFileId() {
  return crypto.getRandomValues(new Uint32Array(1))[0].toString(16);
}

/**
 * A built-in lesson has no dot in its name, so none is ever hidden.
 * @param {Pick<Shelved, "kind" | "name" | "title">} about
 * @param {Uint8Array} bytes
 * @returns {Shelved}
 */
export function shelve({kind, name, title}, bytes) {
  const shelved = {
    kind,
    name: kind === "lesson" && !name.includes(".") ? `${name}.lesson` : name,
    title,
    content: btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join("")),
    file: newFileId(),
  };
  keep("sessionStorage", `shelved.${shelved.file}`, shelved);
  return shelved;
}

/**
 * @param {Address} address
 * @returns {{name: string, bytes: Uint8Array} | undefined}
 */
export function shelvedAt(address) {
  /** @type {Shelved[]} */
  const candidates =
    "file" in address ? [recall("sessionStorage", `shelved.${address.file}`)] : CARRIED.files;
  const found = candidates.find(one => one !== null && address[one.kind] === one.name);
  if (found === undefined) return undefined;
  return {name: found.name, bytes: Uint8Array.from(atob(found.content), c => c.charCodeAt(0))};
}

/** @param {Shelved} shelved */
export function addressOf({kind, name, file}) {
  return {[kind]: name, file};
}

/** @param {Shelved} shelved */
export function linkToShelved(shelved) {
  return element(
    "a",
    {class: "offer", href: linkTo(addressOf(shelved))},
    element("b", {}, shelved.title),
    element("span", {}, shelved.kind === "lesson" ? words.a_lesson : words.an_assignment),
  );
}

/** This page, with that course inside in the place of its own. @param {Course} course */
export function copyOfPage({title, files}) {
  const copy = /** @type {HTMLElement} */ (UNTOUCHED.cloneNode(true));
  const json = JSON.stringify({title, files: files.map(one => ({...one, file: undefined}))});
  // A title or a name could otherwise end the element that holds them.
  copy.querySelector("#carried")?.replaceChildren(json.replaceAll("<", "\\u003c"));
  // eslint-disable-next-line no-restricted-properties -- it is only read, so nothing is parsed
  return `<!DOCTYPE html>\n${copy.outerHTML}\n`;
}

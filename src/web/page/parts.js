// What several screens have.
import {element, showDialog, words} from "../../../assets/html/dom.js";
import {settleAddress} from "./address.js";

/** @import {Child} from "../../../assets/html/dom.js" */
/** @import {Address, Menu} from "./core.js" */

/**
 * @typedef {object} Visit one stay on a screen
 * @property {Address} address as it was on arrival, with the language on show
 * @property {Address} asked the same for the core, with the options that its questions need
 * @property {Menu} menu
 * @property {AbortSignal} signal tells when the screen is left
 */

const NOTICE_MS = 2000,
  NOTICE_MS_PER_LETTER = 70;
const DOWNLOAD_MS = 60000;
const FILE_TYPES = new Map([
  [".json", "application/json"],
  [".html", "text/html;charset=utf-8"],
]);

/** @param {string} title */
export function entitle(title) {
  document.title = `${title} · matchtrace`;
}

/**
 * Adds a screen that is read from top to bottom.
 * @param {string} title
 * @param {Child[]} children
 */
export function showColumn(title, ...children) {
  entitle(title);
  document.body.append(
    element(
      "main",
      {tabindex: -1},
      element("div", {class: "column"}, element("h1", {}, title), ...children),
    ),
  );
}

/** @param {string} message */
export function alertOf(message) {
  return element("p", {class: "alert", role: "alert"}, message);
}

/** Says something in passing. @param {string | undefined} text */
export function notify(text) {
  const notice = document.getElementById("notice");
  if (notice === null || !text) return;
  const line = element("p", {}, text);
  notice.replaceChildren(line);
  setTimeout(() => line.remove(), NOTICE_MS + NOTICE_MS_PER_LETTER * text.length);
}

/** Where the clipboard is closed to the page, the link is shown to be copied by hand. */
export async function copyLink() {
  settleAddress();
  try {
    await navigator.clipboard.writeText(location.href);
    notify(words.link_copied);
  } catch {
    const link = element("input", {readonly: true, value: location.href, "aria-label": words.link});
    showDialog(words.link, link);
    link.select();
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const type = FILE_TYPES.get(name.slice(name.lastIndexOf("."))) ?? "text/plain;charset=utf-8";
  const href = URL.createObjectURL(new Blob([text], {type}));
  element("a", {href, download: name}).click();
  // Some browsers ask first, and fetch the file only then.
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** For a field that holds symbols, which a phone must not correct. */
export const VERBATIM = {
  autocomplete: "off",
  autocapitalize: "off",
  autocorrect: "off",
  spellcheck: "false",
};

/**
 * @param {string} label
 * @param {HTMLElement} control with an id
 * @param {string} [about]
 */
export function labelled(label, control, about) {
  if (about) control.setAttribute("aria-describedby", `${control.id}-about`);
  return element(
    "div",
    {class: "field"},
    element("label", {for: control.id}, label),
    control,
    !!about && element("p", {id: `${control.id}-about`, class: "about"}, about),
  );
}

/**
 * @param {HTMLFormElement} form
 * @param {() => void} submit
 */
export function onSubmit(form, submit) {
  form.addEventListener("submit", event => {
    event.preventDefault();
    submit();
  });
  return form;
}

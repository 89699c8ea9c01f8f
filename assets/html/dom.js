// Making elements. Strings only ever become text nodes, so a user's text stays text.

/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */
/** @typedef {Node | string | false | undefined} Child */

/** The catalog's entries for the page, by key. @type {Record<string, string>} */
export const words = {};

/**
 * An attribute or child that is false or undefined is left out.
 * @template {Element} Made
 * @param {Made} made
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false)
      made.setAttribute(name, value === true ? "" : String(value));
  made.append(...children.filter(child => child !== undefined && child !== false));
  return made;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function shape(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Strokes on a square of 16. */
const ICONS = {
  first: "M4 3v10M12 3 7 8l5 5",
  back: "M10 3 5 8l5 5",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3v10M10.5 3v10",
  next: "m6 3 5 5-5 5",
  last: "M12 3v10M4 3l5 5-5 5",
  theme: "M13.5 9.5a6 6 0 1 1-7-7 4.8 4.8 0 0 0 7 7z",
  contents: "M2.5 4h.1M2.5 8h.1M2.5 12h.1M6 4h7.5M6 8h7.5M6 12h7.5",
  help: "M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 9.7M8 13v.1",
  link: "m6.5 9.5 3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1a3.2 3.2 0 0 1-4.5-4.5l1-1",
  tools: "M2 4.5h12M2 11.5h12M10.5 2.5v4M5.5 9.5v4",
  compare: "M3 3.5h10M3 8h4M3 12.5h7",
  practice: "m3 8.5 3.5 3.5L13 4",
  fullscreen: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  file: "M4 2h5l3 3v9H4zM9 2v3h3",
};

/** @typedef {keyof typeof ICONS} Icon */

/** @param {Icon} name */
export function icon(name) {
  return shape(
    "svg",
    {class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true"},
    shape("path", {d: ICONS[name]}),
  );
}

/**
 * @param {Child} label
 * @param {() => void} run
 * @param {Attributes} attributes
 */
export function button(label, run, attributes = {}) {
  const made = element("button", {type: "button", ...attributes}, label);
  made.addEventListener("click", event => {
    // After a click of the mouse, the space bar is to step on, not to click again.
    if (event.detail > 0) made.blur();
    run();
  });
  return made;
}

/**
 * @param {Icon} name also its id
 * @param {string} label
 * @param {() => void} run
 */
export function iconButton(name, label, run) {
  return button(icon(name), run, {id: name, title: label, "aria-label": label});
}

/**
 * @param {Attributes} attributes
 * @param {{name: string, title: string}[]} choices
 * @param {string} [chosen]
 */
export function selectBox(attributes, choices, chosen) {
  return element(
    "select",
    attributes,
    ...choices.map(({name, title}) =>
      element("option", {value: name, selected: name === chosen}, title),
    ),
  );
}

/**
 * Shows a dialog, which is gone once it is closed.
 * @param {string} heading
 * @param {Child[]} children
 */
export function showDialog(heading, ...children) {
  const dialog = element(
    "dialog",
    {"aria-label": heading},
    element("h2", {}, heading),
    ...children,
    element("form", {method: "dialog"}, element("button", {}, words.close)),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

const THEME_KEY = "matchtrace.dark";

/** Whether the reader has chosen the dark theme; null leaves it to the system.
 * @type {boolean | null} */
let choseDark = null;

export function toggleTheme() {
  choseDark = document.documentElement.classList.toggle("dark");
  try {
    localStorage.setItem(THEME_KEY, `${choseDark}`);
  } catch {
    // Without a storage, the choice lasts as long as the page.
  }
}

/** Shows the theme that the reader chose last, or else the system's. */
export function followTheme() {
  const system = matchMedia("screen and (prefers-color-scheme: dark)");
  const follow = () =>
    document.documentElement.classList.toggle("dark", choseDark ?? system.matches);
  try {
    choseDark = JSON.parse(localStorage.getItem(THEME_KEY) ?? "null");
  } catch {
    choseDark = null;
  }
  system.addEventListener("change", follow);
  follow();
}

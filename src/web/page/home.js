// The first screen: the lessons, and the other things to do.
import {button, element, icon, showDialog, words} from "../../../assets/html/dom.js";
import {linkTo} from "./address.js";
import {allDrafts, linkToDraft} from "./drafts.js";
import {alertOf, showColumn} from "./parts.js";
import {wordsOf} from "./setup.js";
import {CARRIED, linkToShelved} from "./shelf.js";

/** @import {Icon} from "../../../assets/html/dom.js" */
/** @import {Menu, Refusal} from "./core.js" */
/** @import {Visit} from "./parts.js" */

const DRAFTS_ON_SHOW = 3;

/** @returns {{setup: string, sign: Icon, title: string, about: string}[]} */
export function activities() {
  return [
    {setup: "run", sign: "play", ...wordsOf("run")},
    {setup: "compare", sign: "compare", ...wordsOf("compare")},
    {setup: "quiz", sign: "help", ...wordsOf("quiz")},
    {setup: "practice", sign: "practice", ...wordsOf("practice")},
    {setup: "file", sign: "file", title: words.file, about: words.file_about},
  ];
}

/** A pattern under its match in a text. */
function emblem() {
  const text = "abracadabra",
    pattern = "cad",
    shift = text.indexOf(pattern);
  return element(
    "div",
    {id: "emblem", "aria-hidden": "true"},
    ...[...text].map((symbol, i) =>
      element("span", {class: i >= shift && i < shift + pattern.length && "found"}, symbol),
    ),
    ...[...pattern].map((symbol, i) =>
      element("span", {class: "sought", style: `grid-column: ${shift + i + 1}`}, symbol),
    ),
  );
}

/** @param {Menu} menu */
function unfinishedWork(menu) {
  const items = allDrafts()
    .filter(({isDone}) => !isDone)
    .slice(0, DRAFTS_ON_SHOW)
    .map(filed => element("li", {}, linkToDraft(menu, filed)));
  return (
    items.length > 0 &&
    element(
      "section",
      {id: "resume"},
      element("h2", {}, words.resume),
      element("ul", {class: "drafts"}, ...items),
    )
  );
}

function ownCourse() {
  const items = CARRIED.files.map(shelved => element("li", {}, linkToShelved(shelved)));
  return (
    items.length > 0 &&
    element(
      "section",
      {id: "course"},
      element("h2", {}, CARRIED.title || words.your_course),
      element("ul", {class: "drafts"}, ...items),
    )
  );
}

function showNotices() {
  const notices = /** @type {HTMLTemplateElement} */ (document.getElementById("notices"));
  showDialog(
    words.notices,
    element("div", {class: "notices", lang: "en", tabindex: 0}, notices.content.cloneNode(true)),
  );
}

/**
 * @param {Visit} visit
 * @param {Refusal} [refusal] of the link that was followed
 */
export function showHome({menu}, refusal) {
  const lessons = menu.lessons.map(({name, title}) =>
    element("li", {}, element("a", {href: linkTo({lesson: name})}, title)),
  );
  const cards = activities().map(({setup, sign, title, about}) =>
    element(
      "li",
      {},
      element(
        "a",
        {href: linkTo({setup})},
        icon(sign),
        element("b", {}, title),
        element("span", {}, about),
      ),
    ),
  );
  showColumn(
    words.motto,
    emblem(),
    refusal && alertOf(refusal.message),
    ownCourse(),
    unfinishedWork(menu),
    element(
      "div",
      {class: "home"},
      element(
        "section",
        {},
        element("h2", {}, words.lessons),
        element("ol", {class: "lessons"}, ...lessons),
      ),
      element(
        "section",
        {},
        element("h2", {}, words.on_your_own),
        element("ul", {class: "cards"}, ...cards),
      ),
    ),
    element(
      "p",
      {class: "about"},
      words.offline,
      " ",
      button(words.notices, showNotices, {id: "show-notices", class: "plain"}),
    ),
  );
}

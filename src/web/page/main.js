// Starts the core, and builds the screen that the address names.
import {
  button,
  element,
  icon,
  followTheme,
  iconButton,
  toggleTheme,
  words,
} from "../../../assets/html/dom.js";
import {followAddress, linkTo, readAddress, remember, settleAddress} from "./address.js";
import {ask, loadCore, unlessRefused} from "./core.js";
import {Composing, showAssignment} from "./course.js";
import {showFiles, showLesson, showSheet, showTrace} from "./files.js";
import {activities, showHome} from "./home.js";
import {LANGUAGES, chooseLanguage, knownLanguage, switchLanguage} from "./language.js";
import {migrateDrafts} from "./migration.js";
import {copyLink, notify} from "./parts.js";
import {Practising} from "./practice.js";
import {Quizzing} from "./quiz.js";
import {PURPOSES, neededOptions, showSetup} from "./setup.js";
import {showSkills} from "./skills.js";
import {Watching} from "./watch.js";

/** @import {Menu, Refusal} from "./core.js" */
/** @import {Visit} from "./parts.js" */

/** @type {Map<string, Menu>} */
const menus = new Map();
let leaving = new AbortController();

/** @param {string} language */
function menuIn(language) {
  const menu = menus.get(language) ?? ask("menu", {lang: language});
  menus.set(language, menu);
  Object.assign(words, menu.playerWords, menu.words);
  document.documentElement.lang = language;
  return menu;
}

/** From a run to the exercise that it explains. @param {string} identity */
function wayBack(identity) {
  const href = linkTo(Object.fromEntries(new URLSearchParams(identity)));
  return element("a", {id: "way-back", href}, icon("back"), words.to_exercise);
}

/** @param {Visit} visit */
function headerOf({address}) {
  const [other] = LANGUAGES.filter(code => code !== address.lang);
  const isFile = ["sheet", "trace", "file"].some(name => name in address);
  const present = isFile
    ? "file"
    : (address.setup ?? [...PURPOSES, "lesson"].find(name => name in address));
  const links = [{setup: undefined, title: words.lessons}, ...activities()].map(({setup, title}) =>
    element(
      "a",
      {href: linkTo({setup}), "aria-current": present === (setup ?? "lesson") && "page"},
      title,
    ),
  );
  return element(
    "header",
    {},
    "back" in address && wayBack(address.back),
    element("a", {id: "home", href: linkTo({})}, "match", element("b", {}, "trace")),
    element("nav", {}, ...links),
    !isFile && iconButton("link", words.link, copyLink),
    button(words.other_language, () => switchLanguage(other), {id: "language", lang: other}),
    iconButton("theme", words.theme, toggleTheme),
  );
}

/** @param {Visit} visit */
function showScreen(visit) {
  const {address} = visit;
  const purpose = PURPOSES.find(name => name === address.setup);
  if (purpose === "practice") showSkills(visit);
  else if (purpose !== undefined) showSetup(visit, purpose);
  else if (address.setup === "file") showFiles(visit);
  else if (address.setup === "course") new Composing(visit);
  else if ("assignment" in address) showAssignment(visit);
  else if ("lesson" in address) showLesson(visit);
  else if ("run" in address || "compare" in address) new Watching(visit);
  else if ("quiz" in address) new Quizzing(visit);
  else if ("practice" in address) new Practising(visit);
  else if ("sheet" in address) showSheet(visit);
  else if ("trace" in address) showTrace(visit);
  else showHome(visit);
}

/**
 * @param {Visit} visit
 * @param {Refusal} refusal
 */
function showRefusal(visit, refusal) {
  const purpose = PURPOSES.find(name => name in visit.address);
  if (purpose !== undefined) showSetup(visit, purpose, {refusal});
  else showHome(visit, refusal);
}

function route() {
  const isFirst = document.querySelector("header") === null;
  leaving.abort();
  leaving = new AbortController();
  for (const old of document.querySelectorAll("body > :not(script, template, #notice)"))
    old.remove();
  const wished = readAddress().lang,
    language = chooseLanguage();
  const address = {...readAddress(), lang: language},
    menu = menuIn(language);
  const visit = {
    address,
    asked: {...neededOptions(menu, address), ...address},
    menu,
    signal: leaving.signal,
  };
  if (wished !== language) {
    remember(address);
    settleAddress();
  }
  if (wished && !knownLanguage(wished)) notify(words.no_language);
  document.body.classList.remove("blank");
  document.body.append(headerOf(visit));
  unlessRefused(
    () => showScreen(visit),
    refusal => showRefusal(visit, refusal),
  );
  // What had the focus is gone; a screen reader goes on from the new screen.
  if (!isFirst && document.activeElement === document.body)
    document.querySelector("main")?.focus({preventScroll: true});
}

followTheme();
document.body.append(element("div", {id: "notice", role: "status"}));
migrateDrafts();
loadCore().then(
  () => followAddress(route),
  error => {
    const needs = /** @type {HTMLTemplateElement} */ (document.getElementById("needs"));
    document.body.append(needs.content.cloneNode(true));
    throw error;
  },
);

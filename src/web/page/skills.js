// The skills that exercises and quizzes add up to, and which of them to practise next.
//
// A skill is an algorithm's answer field. The weakest has the least share of right answers among
// its latest few, so that old mistakes can be made good.
import {button, element, words} from "../../../assets/html/dom.js";
import {freshSeed, linkTo, redirect} from "./address.js";
import {keep, recall} from "./memory.js";
import {showSetup} from "./setup.js";

/** @import {Address, Algorithm, AnswerField, Menu} from "./core.js" */
/** @import {Visit} from "./parts.js" */

/**
 * @typedef {object} Result
 * @property {number} right
 * @property {number} tries
 * @property {boolean} wasRight the last time
 * @property {boolean[]} [latest] oldest first; the first release kept none
 * @property {Address} [variant] the options of the last time
 */
/** @typedef {Record<string, Result>} Results by "algorithm/field" */
/** @typedef {{algorithm: Algorithm, field: AnswerField, result?: Result}} Skill */

const LATEST_ANSWERS = 10;
/** Once each skill that was tried has this share, the untried ones come first. */
const GOOD_SHARE = 0.8;

/** @returns {Results} */
function recallResults() {
  return {...recall("localStorage", "skills")};
}

/** Where only the totals are known, they stand for the latest. @param {Result} [result] */
function latestOf(result) {
  if (result === undefined) return [];
  const length = Math.min(result.tries, LATEST_ANSWERS);
  const right = Math.round((length * result.right) / result.tries);
  return (
    result.latest ?? Array.from({length}, (_, i) => (result.wasRight ? length - 1 - i : i) < right)
  );
}

/** @param {Results} newer */
function addResults(newer, results = recallResults()) {
  for (const [name, result] of Object.entries(newer)) {
    const old = results[name];
    results[name] = {
      ...result,
      right: (old?.right ?? 0) + result.right,
      tries: (old?.tries ?? 0) + result.tries,
      latest: [...latestOf(old), ...latestOf(result)].slice(-LATEST_ANSWERS),
    };
  }
  keep("localStorage", "skills", results);
}

/**
 * @param {Visit} visit to a quiz or an exercise
 * @param {string} field
 * @param {boolean} isRight
 */
export function noteResult({asked, menu}, field, isRight) {
  const variant = Object.fromEntries(
    menu.options
      .filter(({name, kind}) => name in asked && (kind === "choice" || kind === "switch"))
      .map(({name}) => [name, asked[name]]),
  );
  addResults({
    [`${asked.quiz ?? asked.practice}/${field}`]: {
      right: Number(isRight),
      tries: 1,
      wasRight: isRight,
      variant,
    },
  });
}

/**
 * In the order of the course: the fields that exercises ask, and any others that have been tried.
 * @param {Menu} menu
 * @returns {Skill[]}
 */
function skillsOf(menu) {
  const results = recallResults();
  return menu.algorithms.flatMap(algorithm =>
    algorithm.fields
      .map(field => ({algorithm, field, result: results[`${algorithm.name}/${field.name}`]}))
      .filter(({field, result}) => field.isSkill || result !== undefined),
  );
}

/** @param {Skill} skill */
function formOf({result}) {
  const latest = latestOf(result);
  const right = latest.filter(Boolean).length;
  return {right, tries: latest.length, wrong: latest.length - right, share: right / latest.length};
}

/** Of equal shares, more mistakes are weaker, and then less practice. @param {Skill[]} skills */
function nextSkill(skills) {
  const [weakest] = skills
    .filter(({result}) => result)
    .map(skill => ({skill, ...formOf(skill)}))
    .sort((a, b) => a.share - b.share || b.wrong - a.wrong || a.tries - b.tries);
  const untried = skills.find(({result}) => !result);
  return weakest?.share < GOOD_SHARE ? weakest.skill : (untried ?? weakest.skill);
}

/**
 * In the variant in which the skill was last tried, or else another of its algorithm's. A variant's
 * usual questions may lack the skill, so there it is asked by name.
 * @param {Skill} skill
 * @param {Skill[]} skills
 * @param {string} [level]
 */
function linkToSkill({algorithm, field, result}, skills, level) {
  const {variant = {}} =
    result ?? skills.find(other => other.algorithm === algorithm && other.result)?.result ?? {};
  const isUsual = field.isSkill && Object.keys(variant).length === 0;
  return linkTo({
    practice: algorithm.name,
    seed: freshSeed(),
    level,
    ...variant,
    ask: isUsual ? undefined : field.name,
  });
}

/** @param {Visit} visit */
export function offerOf({address, menu}) {
  const skills = skillsOf(menu),
    skill = nextSkill(skills);
  return element(
    "a",
    {id: "weakest", class: "offer", href: linkToSkill(skill, skills, address.level)},
    element("span", {}, skill.result ? words.weakest : words.untried),
    element("b", {}, `${skill.algorithm.title}: ${skill.field.title}`),
  );
}

/**
 * @param {Skill} skill
 * @param {Skill[]} skills
 */
function skillLineOf(skill, skills) {
  const {field, result} = skill,
    {right, tries, share} = formOf(skill);
  const outcome = result && (share < GOOD_SHARE ? "wrong" : "right");
  return element(
    "a",
    {class: "skill", "data-outcome": outcome, href: linkToSkill(skill, skills)},
    element("span", {}, field.title),
    result && element("b", {style: `--share: ${share}`}, `${right}/${tries}`),
    result &&
      result.tries > tries &&
      element("small", {}, `${words.in_all}: ${result.right}/${result.tries}`),
  );
}

/** What was forgotten can be had back until the tab closes. @param {Visit} visit */
function forgetButtons({address}) {
  const forgotten = recall("sessionStorage", "forgotten");
  const bringBack = () => {
    addResults(recallResults(), forgotten ?? {});
    keep("sessionStorage", "forgotten", null);
  };
  const forget = () => {
    bringBack();
    keep("sessionStorage", "forgotten", recallResults());
    keep("localStorage", "skills", null);
  };
  /** @param {() => void} change */
  const shown = change => () => {
    change();
    redirect(address);
    document.querySelector("#skills button")?.scrollIntoView({block: "nearest"});
  };
  return element(
    "p",
    {class: "links"},
    Object.keys(recallResults()).length > 0 && button(words.forget, shown(forget), {id: "forget"}),
    forgotten !== null && button(words.unforget, shown(bringBack), {id: "unforget"}),
  );
}

/** @param {Visit} visit */
export function showSkills(visit) {
  const skills = skillsOf(visit.menu);
  const cards = visit.menu.algorithms.map(algorithm =>
    element(
      "section",
      {},
      element("h3", {}, algorithm.title),
      ...skills
        .filter(skill => skill.algorithm === algorithm)
        .map(skill => skillLineOf(skill, skills)),
    ),
  );
  showSetup(visit, "practice", {
    above: offerOf(visit),
    below: element(
      "section",
      {id: "skills"},
      element("h2", {}, words.skills),
      element("p", {class: "about"}, words.skills_about),
      element("div", {}, ...cards),
      forgetButtons(visit),
    ),
  });
}

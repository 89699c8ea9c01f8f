// Which language the page speaks.
import {arrivalTime, readAddress, redirect} from "./address.js";
import {keep, recall} from "./memory.js";

export const LANGUAGES = ["en", "hu"];

/** Takes a tag such as "hu-HU" too. @param {unknown} wish */
export function knownLanguage(wish) {
  const [code] = `${wish}`.toLowerCase().split(/[-_]/);
  return LANGUAGES.find(language => language === code);
}

/** A link has its own language. A switch overrides those of the links that were followed before it,
 * so that Back does not undo it. */
export function chooseLanguage() {
  const switched = recall("sessionStorage", "switched");
  const wishes = [
    switched?.time >= arrivalTime() && switched.language,
    readAddress().lang,
    recall("localStorage", "language"),
    ...navigator.languages,
  ];
  return wishes.map(knownLanguage).find(Boolean) ?? LANGUAGES[0];
}

/** @param {string} language */
export function switchLanguage(language) {
  keep("localStorage", "language", language);
  keep("sessionStorage", "switched", {language, time: Date.now()});
  redirect({...readAddress(), lang: language});
}

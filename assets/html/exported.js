// The page that `export html` writes: its slides come with it, and the address is a slide's number.
import {element, followTheme, iconButton, toggleTheme, words} from "./dom.js";
import {Player} from "./player.js";
import {Stage} from "./slide.js";
import {treeOf} from "./tree.js";

/** @import {Piece} from "./tree.js" */

/**
 * @type {{words: Record<string, string>, contents: {title: string, first: number}[],
 *         partEnds: number[], slides: number[], pieces: Piece[]}}
 */
const exported = JSON.parse(document.getElementById("show")?.textContent ?? "");

// Browsers refuse to change the address as often as a held key would.
const ADDRESS_DELAY_MS = 100;
let addressTimer = 0;

/** @param {number} slide */
function turnTo(slide) {
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(
    () => history.replaceState(null, "", `#${slide + 1}`),
    ADDRESS_DELAY_MS,
  );
  return {
    tree: treeOf(exported.slides[slide], exported.pieces),
    place: `${slide + 1} / ${exported.slides.length}`,
    endsPart: exported.partEnds.includes(slide),
  };
}

function listenToPrinter() {
  const printout = document.body.appendChild(element("div", {id: "printout"}));
  addEventListener("beforeprint", () => {
    for (const slide of exported.slides) {
      const stage = new Stage(element("div", {class: "stage"}));
      printout.append(stage.element);
      stage.show(treeOf(slide, exported.pieces));
    }
  });
  addEventListener("afterprint", () => printout.replaceChildren());
}

Object.assign(words, exported.words);
followTheme();
const player = new Player(
  {count: exported.slides.length, contents: exported.contents, turnTo},
  {tools: [iconButton("theme", words.theme, toggleTheme)]},
);
const followAddress = () => player.goTo((parseInt(location.hash.slice(1), 10) || 1) - 1);
addEventListener("hashchange", followAddress);
followAddress();
listenToPrinter();

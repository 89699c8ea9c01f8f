// The page that `export html` writes: its slides come with it, and the address is a slide's number.
import {element, followTheme, iconButton, toggleTheme, words} from "./dom.js";
import {Player} from "./player.js";
import {classOfSlide, regionOf, regionsOf} from "./slide.js";

/**
 * @type {{words: Record<string, string>, contents: {title: string, first: number}[],
 *         partEnds: number[], slides: [wide: number[], narrow: number[]][], pieces: unknown[]}}
 */
const exported = JSON.parse(document.getElementById("show")?.textContent ?? "");

// Browsers refuse to change the address as often as a held key would.
const ADDRESS_DELAY_MS = 100;
const WIDE_COLUMNS = 70;
let addressTimer = 0;

/**
 * @param {number} slide
 * @param {number} columns
 */
function turnTo(slide, columns) {
  const [wide, narrow] = exported.slides[slide];
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(
    () => history.replaceState(null, "", `#${slide + 1}`),
    ADDRESS_DELAY_MS,
  );
  return {
    regions: regionsOf(columns < WIDE_COLUMNS ? narrow : wide, exported.pieces),
    place: `${slide + 1} / ${exported.slides.length}`,
    endsPart: exported.partEnds.includes(slide),
  };
}

function listenToPrinter() {
  const printout = document.body.appendChild(element("div", {id: "printout"}));
  addEventListener("beforeprint", () =>
    printout.replaceChildren(
      ...exported.slides.map(([wide]) => {
        const regions = regionsOf(wide, exported.pieces);
        return element("article", {class: classOfSlide(regions)}, ...regions.map(regionOf));
      }),
    ),
  );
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

// The line from a cell that is read to the formula that reads it.
import {shape} from "./dom.js";
import {gutterOf, viewOf} from "./sight.js";

/** A line through the points, with its corners rounded. @param {number[][]} points */
function roundedPath(points) {
  const RADIUS = 10;
  /** @type {(from: number[], to: number[]) => number[]} */
  const step = ([x, y], [toX, toY]) => {
    const share = Math.min(0.5, RADIUS / (Math.hypot(toX - x, toY - y) || 1));
    return [x + (toX - x) * share, y + (toY - y) * share];
  };
  const corners = points
    .slice(1, -1)
    .map((corner, i) => `L${step(corner, points[i])}Q${corner} ${step(corner, points[i + 2])}`);
  return `M${points[0]}${corners.join("")}L${points.at(-1)}`;
}

/** @typedef {{cell: DOMRect, picture: DOMRect, working: DOMRect, gutter: number}} Places */

/**
 * From a picture above the working: down between the columns, if there are rows below the cell.
 * @param {Places} places
 * @param {boolean} isInLastRow
 */
function wayDown({cell, picture, working, gutter}, isInLastRow) {
  const [x, y] = isInLastRow
    ? [cell.x + cell.width / 2, cell.bottom]
    : [cell.right + gutter / 2, cell.y + cell.height / 2];
  return [
    [x, y],
    [x, (picture.bottom + working.top) / 2],
  ];
}

/**
 * From a picture at the working's left: out between the rows, and up the aisle.
 * @param {Places} places
 */
function wayAcross({cell, picture, working, gutter}) {
  const aisle = (picture.right + working.left) / 2,
    level = cell.top - gutter / 2;
  return [
    [cell.x + cell.width / 2, level],
    [aisle, level],
    [aisle, working.top - gutter],
  ];
}

/**
 * Either way goes on along the gap above the working, and down to the formula. Null while the cell
 * is hidden or scrolled out of sight.
 * @param {Element} tile
 * @param {Element} mention
 */
function wayBetween(tile, mention) {
  const cell = tile.getBoundingClientRect(),
    to = mention.getBoundingClientRect();
  const {across, down} = viewOf(tile.closest(".scroller") ?? tile);
  const x = cell.x + cell.width / 2,
    y = cell.y + cell.height / 2;
  const working = (mention.closest(".working") ?? mention).getBoundingClientRect();
  const picture = (tile.closest(".picture") ?? tile).getBoundingClientRect();
  const isInSight = x >= across.from && x <= across.to && y >= down.from && y <= down.to;
  if (cell.width === 0 || !isInSight || to.top < working.top) return null;
  const places = {cell, picture, working, gutter: gutterOf(tile)};
  const way =
    picture.right <= working.left + 1
      ? wayAcross(places)
      : wayDown(places, !tile.parentElement?.nextElementSibling);
  const end = to.x + to.width / 2;
  return [...way, [end, way[way.length - 1][1]], [end, to.top]];
}

/**
 * @param {Element} slide
 * @param {SVGElement} overlay lies over it
 */
export function drawTies(slide, overlay) {
  const mentions = [...slide.querySelectorAll(".working mark")].filter(
    mark => mark.getClientRects().length > 0,
  );
  const origin = mentions.length > 0 && overlay.getBoundingClientRect();
  const ties = [...slide.querySelectorAll(".picture .read")].flatMap(cell => {
    const name = cell.getAttribute("data-name");
    const mention = mentions.find(mark => mark.getAttribute("data-name") === name);
    const way = mention && wayBetween(cell, mention);
    if (!way || !origin) return [];
    return shape("path", {d: roundedPath(way.map(([x, y]) => [x - origin.x, y - origin.y]))});
  });
  overlay.replaceChildren(...ties);
}

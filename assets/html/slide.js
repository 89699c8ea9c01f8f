// Turns the cells of a slide into a picture. Each symbol is placed by its column, and lines and
// bars are drawn as shapes, so that they align and join whichever fonts the reader has.
"use strict";

const show = JSON.parse(document.getElementById("show").textContent);
const CELL_WIDTH = 12, CELL_HEIGHT = 24, BASELINE = 19;
const RIGHT_HALF = "\t";

// Paths within a cell, by the glyphs that they stand for.
const THIN = 1.4, THICK = 4;
const LINES = {
  "\u2500": ["m0 12h12"], "\u2502": ["m6 0v24"], "\u253c": ["m0 12h12m-6-12v24"],
  "\u250c": ["m12 12h-6v12"], "\u2510": ["m0 12h6v12"],
  "\u2514": ["m6 0v12h6"], "\u2518": ["m6 0v12h-6"],
  "\u251c": ["m6 0v24m0-12h6"], "\u2524": ["m6 0v24m0-12h-6"],
  "\u252c": ["m0 12h12m-6 0v12"], "\u2534": ["m0 12h12m-6 0v-12"],
  "\u256d": ["m12 12q-6 0-6 6v6"], "\u256e": ["m0 12q6 0 6 6v6"],
  "\u2570": ["m6 0v6q0 6 6 6"], "\u256f": ["m6 0v6q0 6-6 6"],
  "\u2571": ["m12 0l-12 24"], "\u2572": ["m0 0l12 24"], "\u2573": ["m0 0l12 24m0-24l-12 24"],
  "\u2550": ["m0 10h12m0 4h-12"], "\u2551": ["m4 0v24m4 0v-24"],
  "\u254c": ["m1 12h4m2 0h4"], "\u254e": ["m6 2v8m0 4v8"],
  "\u2504": ["m1 12h2m2 0h2m2 0h2"], "\u2506": ["m6 1v6m0 2v6m0 2v6"],
  "\u2501": ["m0 12h12", THICK], "\u2503": ["m6 0v24", THICK],
};

// The slide's rows, each a list of {symbol, style}.
function rowsOf(slide) {
  const cells = Array(show.width * show.height).fill({symbol: " ", style: 0});
  for (const runs of show.slides.slice(slide - slide % show.interval, slide + 1))
    for (let i = 0; i < runs.length; i += 3)
      [...runs[i + 2]].forEach((symbol, k) => cells[runs[i] + k] = {symbol, style: runs[i + 1]});
  return Array.from({length: show.height},
                    (_, y) => cells.slice(y * show.width, (y + 1) * show.width));
}

function textOf(row) {
  return row.map(cell => cell.symbol).join("").replaceAll(RIGHT_HALF, "").trimEnd();
}

function addShape(parent, name, attributes) {
  const shape = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes))
    shape.setAttribute(key, value);
  parent?.append(shape);
  return shape;
}

// The part of a cell that a block glyph fills, in eighths, and how densely.
function blockOf(symbol) {
  const code = symbol.codePointAt(0);
  if (code >= 0x2581 && code <= 0x2588) return {width: 8, height: code - 0x2580, density: 1};
  if (code >= 0x2589 && code <= 0x258f) return {width: 0x2590 - code, height: 8, density: 1};
  if (code >= 0x2591 && code <= 0x2593) return {width: 8, height: 8, density: (code - 0x2590) / 4};
  return null;
}

const ruler = document.createElement("canvas").getContext("2d");

// A glyph from another font may be wider than its columns, and is then squeezed into them.
function addGlyph(group, symbol, x, columns) {
  const room = columns * CELL_WIDTH;
  const glyph = addShape(group, "text", {x: x + room / 2, y: BASELINE});
  glyph.textContent = symbol;
  if (ruler.measureText(symbol).width > room + 1) {
    glyph.setAttribute("textLength", room);
    glyph.setAttribute("lengthAdjust", "spacingAndGlyphs");
  }
}

// Draws the cells from `start` up to `end`, which have one style.
function addRun(parent, row, start, end) {
  const group = addShape(parent, "g", {class: show.styles[row[start].style]});
  addShape(group, "rect", {class: "ground", x: start * CELL_WIDTH,
                           width: (end - start) * CELL_WIDTH, height: CELL_HEIGHT});
  const paths = new Map();
  const plain = [];
  for (let column = start; column < end; column++) {
    const {symbol} = row[column], x = column * CELL_WIDTH, block = blockOf(symbol);
    if (symbol in LINES) {
      const [path, weight = THIN] = LINES[symbol];
      paths.set(weight, `${paths.get(weight) ?? ""}M${x} 0${path}`);
    } else if (block) {
      const height = CELL_HEIGHT * block.height / 8;
      addShape(group, "rect", {class: "block", x, y: CELL_HEIGHT - height, height,
                               width: CELL_WIDTH * block.width / 8, opacity: block.density});
    } else if (symbol > "~") {
      addGlyph(group, symbol, x, row[column + 1]?.symbol === RIGHT_HALF ? 2 : 1);
    } else if (symbol > " ") {
      plain.push({symbol, x: x + CELL_WIDTH / 2});
    }
  }
  for (const [weight, d] of paths)
    addShape(group, "path", {class: "line", d, "stroke-width": weight});
  if (plain.length > 0)
    addShape(group, "text", {x: plain.map(cell => cell.x).join(" "), y: BASELINE})
      .textContent = plain.map(cell => cell.symbol).join("");
}

function pictureOf(rows) {
  const picture = addShape(null, "svg", {
    class: "slide", viewBox: `0 0 ${show.width * CELL_WIDTH} ${show.height * CELL_HEIGHT}`});
  rows.forEach((row, y) => {
    const line = addShape(picture, "g", {transform: `translate(0 ${y * CELL_HEIGHT})`});
    for (let start = 0, end = 1; start < row.length; end++)
      if (row[end]?.style !== row[start].style) {
        addRun(line, row, start, end);
        start = end;
      }
  });
  return picture;
}

// The slide's running text, as paragraphs. A row of a picture or table gives itself away by its
// lines or its wide gaps.
function sentencesOf(lines) {
  const isProse = line => !/ {2}|[\u2500-\u259f]/.test(line);
  return lines.slice(1).map(line => line.trim()).map(line => isProse(line) ? line : "")
    .join("\n").split(/\n{2,}/).map(paragraph => paragraph.trim().replaceAll("\n", " "))
    .filter(paragraph => /\p{L}{3}.*[.?!:]/u.test(paragraph));
}

{
  const sample = document.body.appendChild(addShape(null, "svg", {class: "slide"}));
  const style = getComputedStyle(sample);
  ruler.font = `bold ${style.fontSize} ${style.fontFamily}`;
  sample.remove();
}

// Draws docs/failure.svg from the gallery's real coloured output. A test fails when it is stale.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const PICTURE = path.join(__dirname, "../docs/failure.svg");
const TESTS = "two sides|characters that differ|path to|closest call";

const [BACKGROUND, FOREGROUND] = ["#1b1f27", "#d5dae3"];
const COLOURS = { 31: "#ff7b86", 32: "#86d98b", 33: "#f0cc70", 35: "#d9a0f5", 36: "#6cd0e0" };
const [CELL, ROW, MARGIN] = [8.4, 20, 16];

/** The lines of the failures, without Jest's code frames and summary. */
function capture() {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(WRONG_|NO_COLOR)/.test(name),
  );
  const { stderr } = spawnSync(
    process.execPath,
    [require.resolve("jest/bin/jest"), "--noStackTrace", "-t", TESTS],
    {
      cwd: path.join(__dirname, "../examples/gallery"),
      env: { ...Object.fromEntries(inherited), FORCE_COLOR: "1" },
      encoding: "utf8",
    },
  );
  const lines = stderr.split("\n");
  const find = (text) => lines.findIndex((line) => line.includes(text));
  return lines.slice(find("●"), find("Test Suites:") - 1);
}

/** Splits a line at its colour codes, into `{ text, column, colour, bold, dim, inverse }`. */
function runsOf(line) {
  const style = {};
  let column = 0;
  return line.split("\x1b[").flatMap((piece, index) => {
    const [, code, text] = /^(\d+)m(.*)$/.exec(index === 0 ? `0m${piece}` : piece);
    if (code in COLOURS || code === "39") style.colour = COLOURS[code];
    if (code === "1" || code === "22") style.bold = code === "1";
    if (code === "2" || code === "22") style.dim = code === "2";
    if (code === "7" || code === "27") style.inverse = code === "7";
    column += text.length;
    return text ? [{ ...style, text, column: column - text.length }] : [];
  });
}

const xOf = (column) => (MARGIN + column * CELL).toFixed(1);
const widthOf = (text) => (text.length * CELL).toFixed(1);

/** Renderers differ on the spaces in a text, so each word is drawn at its own column. */
function drawRun({ text, column, colour = FOREGROUND, bold, dim, inverse }, row) {
  const y = MARGIN + row * ROW;
  const box = inverse
    ? `<rect x="${xOf(column)}" y="${y}" width="${widthOf(text)}" height="${ROW - 1}" fill="${colour}"/>`
    : "";
  const look = `fill="${inverse ? BACKGROUND : colour}"${bold ? ' font-weight="bold"' : ""}${dim ? ' opacity="0.6"' : ""}`;
  const words = [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => {
    const escaped = word.replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
    return `<text x="${xOf(column + index)}" y="${y + 14}" textLength="${widthOf(word)}">${escaped}</text>`;
  });
  return words.length > 0 ? `${box}<g ${look}>${words.join("")}</g>` : box;
}

function draw() {
  const rows = capture().map(runsOf);
  const columns = Math.max(...rows.flat().map(({ column, text }) => column + text.length));
  const size = `width="${Math.ceil(columns * CELL) + 2 * MARGIN}" height="${rows.length * ROW + 2 * MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">`,
    `<rect ${size} rx="8" fill="${BACKGROUND}"/>`,
    ...rows.map((runs, row) => runs.map((run) => drawRun(run, row)).join("")).filter(Boolean),
    "</svg>\n",
  ].join("\n");
}

if (require.main === module) fs.writeFileSync(PICTURE, draw());

module.exports = { draw, PICTURE };

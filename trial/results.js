// Turns what a runner answers into a list of tests.
const { relative } = require("node:path");
const { stripVTControlCharacters } = require("node:util");

const FRAME = /^\s+at (?:.*? \()?(?:file:\/\/)?(?<file>.+?):(?<line>\d+):(?<column>\d+)\)?$/;

/** Splits an error's text into its message, and the frames that lie in the project's own files. */
function readError({ text, stack, frames, byMatcher }, folder) {
  const lines = stripVTControlCharacters(text).trimEnd().split("\n");
  const foot = lines.splice(lines.findLastIndex((line) => !/^\s+at \S|^\s*$/.test(line)) + 1);
  return {
    message: lines.join("\n").replaceAll(`${folder}/`, ""),
    byMatcher,
    frames: (
      frames ?? (stack?.split("\n") ?? foot).flatMap((line) => FRAME.exec(line)?.groups ?? [])
    )
      .filter(({ file }) => file.startsWith(`${folder}/`))
      .map(({ file, line, column }) => ({
        file: relative(folder, file),
        line: Number(line),
        column: Number(column),
      }))
      .filter(({ file }) => !file.includes("node_modules")),
  };
}

/** One entry for each test, and one for a file that fails outside its tests, in a fixed order. */
function readResults(files, folder) {
  const order = ({ path, project }) => `${path} ${project}`;
  return files
    .toSorted((a, b) => (order(a) < order(b) ? -1 : 1))
    .flatMap(({ path, project, ms, error, tests }) => {
      const file = relative(folder, path);
      const all = error ? [...tests, { name: "(the file)", status: "failed", error }] : tests;
      // Names may repeat, or hold a random value, so a test is known by its position.
      return all.map(({ name, status, error }, at) => ({
        id: [file, project, at + 1].filter(Boolean).join(" #"),
        file,
        name,
        status,
        fileMs: ms,
        ...(status === "failed" && readError(error ?? { text: "" }, folder)),
      }));
    });
}

module.exports = { readResults };

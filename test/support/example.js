// The projects in examples/, copied into the test install.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./install");
const { Project } = require("./project");

const LEFT_BY_A_RUN = ["node_modules", "dist", ".swc", "package-lock.json"];

/** A copy of an example, with `files` written over it. */
function copyExample(name, files = {}) {
  const project = new Project({});
  const filter = (file) => !LEFT_BY_A_RUN.includes(path.basename(file));
  fs.cpSync(path.join(ROOT, "examples", name), project.root, { recursive: true, filter });
  return project.write(files);
}

const npmTest = (project, args = [], env = {}) =>
  project.run("npm", ["test", "--silent", "--", ...args], { NO_COLOR: "1", ...env });

/** `FILE:LINE:` for the first line of a file that holds `text`. */
function placeOf(project, file, text) {
  const lines = fs.readFileSync(project.path(file), "utf8").split("\n");
  return `${file}:${lines.findIndex((line) => line.includes(text)) + 1}:`;
}

/** Runners indent a message as they please. */
const unindented = (text) => text.replace(/^ +/gm, "");

const timesShown = (output, message) => unindented(output).split(unindented(message)).length - 1;

/** The claim that fails in every example. */
const BASKET = {
  claim: "basket.total >= 10",
  message: `Expected (basket.total >= 10), but
    basket.total is 7
  where
    basket is { items: ["tea", "jam"], total: 7 }`,
};

/** The claim that fails in those that show `nodeAssert`. */
const STOCK = {
  claim: "stock.jam > 0",
  message: `Expected (stock.jam > 0), but
    stock.jam is 0
  where
    stock is { tea: 3, jam: 0 }`,
};

module.exports = { BASKET, STOCK, copyExample, npmTest, placeOf, timesShown };

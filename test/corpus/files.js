const fs = require("node:fs");
const path = require("node:path");

/** The folder of a package, named with its version, in an install. */
const folderOf = (install, spec) => path.join(install, "node_modules", spec.replace(/@[^@]+$/, ""));

/** The files of a folder that match, as paths within it. */
function filesIn(folder, pattern) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => pattern.test(file) && !file.endsWith(".d.ts"));
  if (files.length === 0) throw new Error(`No file in ${folder} matches ${pattern}.`);
  return files.sort();
}

module.exports = { filesIn, folderOf };

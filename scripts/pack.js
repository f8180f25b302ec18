// Writes the three tarballs to the folder given, or to tarballs/.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const ROOT = path.resolve(__dirname, "..");

// `npm run` moves to the root, and a relative path is meant from where the command was typed.
const [given] = process.argv.slice(2);
const folder = given
  ? path.resolve(process.env.INIT_CWD ?? "", given)
  : path.join(ROOT, "tarballs");

fs.mkdirSync(folder, { recursive: true });
const args = ["pack", "--workspaces", "--json", "--pack-destination", folder];
const packed = JSON.parse(execFileSync("npm", args, { cwd: ROOT, encoding: "utf8" }));
for (const { filename } of packed) console.log(path.join(folder, filename));

// A Rust module has the name of its twin in the Babel plugin.
const fs = require("node:fs");
const path = require("node:path");

const modulesIn = (folder) =>
  fs
    .readdirSync(path.join(__dirname, "../../packages", folder))
    .map((file) => path.parse(file).name.replaceAll("-", "_"));

test("but for those that the SWC plugin's README lists", () => {
  const babel = [...modulesIn("babel-plugin-wrong/src/plugin"), "protocol"];
  const rust = modulesIn("swc-plugin-wrong/src");
  const readme = fs.readFileSync(
    path.join(__dirname, "../../packages/swc-plugin-wrong/README.md"),
    "utf8",
  );
  const listed = readme.match(/(?<=^\| `)\w+(?=\.rs`)/gm);
  expect(rust.filter((name) => !babel.includes(name)).sort()).toEqual(listed);
  expect(babel.filter((name) => !rust.includes(name))).toEqual(["index", "places", "references"]);
});

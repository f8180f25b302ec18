const { execFileSync } = require("node:child_process");

const CHECK = 'process.stdout.write(String(typeof ours === "function" && ours === theirs))';

test.each([
  [
    "commonjs",
    `const { assert: ours } = require("swc-plugin-wrong/runtime");
     const { assert: theirs } = require("babel-plugin-wrong/runtime");`,
  ],
  [
    "module",
    `import { assert as ours } from "swc-plugin-wrong/runtime";
     import { assert as theirs } from "babel-plugin-wrong/runtime";`,
  ],
])("./runtime gives the one runtime's named exports to %s code", (type, imports) => {
  const args = [`--input-type=${type}`, "--eval", `${imports} ${CHECK}`];
  expect(execFileSync(process.execPath, args, { cwd: __dirname, encoding: "utf8" })).toBe("true");
});

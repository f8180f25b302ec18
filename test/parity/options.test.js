const { sitesIn, withBabel, withSwc } = require("./compilers");

function problemWith(compile, options, plugin) {
  try {
    compile("1", { options });
  } catch (error) {
    return error.message.match(new RegExp(`${plugin}: (.*\\.)`))?.[1];
  }
}

test.each([
  { module: ["a"] },
  { 'a"b': 1 },
  { modules: "a" },
  { modules: [""] },
  { globals: [1] },
  { globals: null },
  { nodeAssert: "yes" },
  { explainExpect: 1 },
  { strip: "yes" },
  { foreignAssert: 1 },
  { runtime: "" },
  { runtime: ["a"] },
])("%j gets Babel's words", (options) => {
  const problem = problemWith(withSwc, options, "swc-plugin-wrong");
  expect(problem).toContain(JSON.stringify(Object.keys(options)[0]));
  expect(problem).toBe(problemWith(withBabel, options, "babel-plugin-wrong"));
});

test.each([[["assert"]], ["assert"]])("%j is not an object", (options) => {
  expect(() => withSwc("1", { options })).toThrow(
    "swc-plugin-wrong: the options must be an object",
  );
});

test.each([{}, null, { globals: undefined }])("%j means the defaults", (options) => {
  const code = 'import { deny } from "wrong-jest"; deny(a); assert(b);';
  expect(sitesIn(withSwc(code, { options }))).toEqual(["wrong:3:p:name 0 1:a"]);
});

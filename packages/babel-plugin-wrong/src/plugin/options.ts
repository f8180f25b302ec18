export interface Options {
  /** Your own modules that re-export Wrong's functions, spelt as they are imported. */
  modules?: string[];
  /** Names that are Wrong's without an import, such as `assert`, `deny` and their aliases. */
  globals?: string[];
  /** Adds the parts to failures of `assert(value)` and `assert.ok(value)` from `node:assert`. */
  nodeAssert?: boolean;
  /** Adds the parts to failures of Jest's and Vitest's `expect(value)`. */
  explainExpect?: boolean;
  /** The module that `nodeAssert` and `explainExpect` import the runtime from. */
  runtime?: string;
  /** Removes `assert` and `deny` statements, with their claims and their import. */
  strip?: boolean;
  /** Says that the global `assert` is somebody else's, so that a block given to it is an error. */
  foreignAssert?: boolean;
}

export const OWN_MODULES = [
  "wrong-jest",
  "wrong-jest/spec",
  "babel-plugin-wrong/runtime",
  "swc-plugin-wrong/runtime",
];

const isName = (value: unknown): boolean => typeof value === "string" && value !== "";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isNames = (value: unknown): boolean => Array.isArray(value) && value.every(isName);

const RULES: Record<keyof Options, [accepts: (value: unknown) => boolean, expected: string]> = {
  modules: [isNames, 'an array of module names, such as ["#test-helpers"]'],
  globals: [isNames, 'an array of names, such as ["assert", "deny"]'],
  nodeAssert: [isBoolean, "true or false"],
  explainExpect: [isBoolean, "true or false"],
  runtime: [isName, 'a module name, such as "wrong-jest"'],
  strip: [isBoolean, "true or false"],
  foreignAssert: [isBoolean, "true or false"],
};

export function readOptions(given: Options = {}): Required<Options> {
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new Error(
        `babel-plugin-wrong: unknown option ${JSON.stringify(name)}. ` +
          `The options are ${Object.keys(RULES).join(", ")}.`,
      );
    }
    const [accepts, expected] = RULES[name as keyof Options];
    if (value !== undefined && !accepts(value)) {
      throw new Error(`babel-plugin-wrong: the option "${name}" must be ${expected}.`);
    }
  }
  return {
    modules: given.modules ?? [],
    globals: given.globals ?? [],
    nodeAssert: given.nodeAssert ?? false,
    explainExpect: given.explainExpect ?? false,
    runtime: given.runtime ?? "babel-plugin-wrong/runtime",
    strip: given.strip ?? false,
    foreignAssert: given.foreignAssert ?? false,
  };
}

/** False when the text names nothing that could lead to an assertion. */
export function mayHoldClaims(code: string, options: Options): boolean {
  const { modules = [], globals = [], explainExpect } = options;
  const names = ["assert", ...OWN_MODULES, ...modules, ...globals];
  if (explainExpect) names.push("expect");
  return names.some((name) => code.includes(name));
}

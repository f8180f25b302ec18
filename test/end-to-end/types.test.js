const { Project } = require("../support/project");

const SOURCE = `import { capturing, closeTo, config, contains, d, equal, eventually, matches, registerFormatter, rescuing, softly, withWrong } from "wrong-jest";
import * as runtime from "swc-plugin-wrong/runtime";
import plugin from "babel-plugin-wrong";

type Same<A, B> = (<T,>() => T extends A ? 1 : 2) extends <T,>() => T extends B ? 1 : 2 ? true : false;
const typeOf = <Actual,>(_: Actual) => <Wanted,>(..._: Same<Actual, Wanted> extends true ? [] : [never]) => {};
declare const name: string | undefined, anything: any;

typeOf(assert(() => 1 < 2))<void>();
typeOf(assert(() => anything))<void>();
typeOf(assert("why", async () => 1 < 2))<Promise<void>>();
typeOf(deny(() => Promise.resolve(false), () => "why"))<Promise<void>>();
typeOf(d(() => 1 + 1))<number>();
typeOf(capturing(() => {}))<string>();
typeOf(capturing("stdout", "stderr", async () => {}))<Promise<[string, string]>>();
typeOf(softly(async () => {}))<Promise<void>>();
typeOf(eventually(() => true, { timeout: 1 }))<Promise<void>>();
typeOf(withWrong({ bail: 1 }))<{ bail: number }>();
typeOf(runtime.equal(1, 2))<boolean>();
typeOf(matches(name, /a/) && contains(new Set([name]), anything))<boolean>();
assert(() => rescuing(() => { throw new Error(); }).message === "" && equal(1, 2));
registerFormatter({ name: "mine", describe: ({ first }, { print }) => print(first) });
export const options: plugin.Options = { nodeAssert: true };

// @ts-expect-error: not yet narrowed
name.length;
assert(name !== undefined, "why");
name.length;

// @ts-expect-error: an explanation is text
assert(1, 2);
// @ts-expect-error: text is no collection
contains("abc", "a");
// @ts-expect-error: a number and a Date
closeTo(1, new Date());
// @ts-expect-error: no such option
eventually(() => true, { interval: 1 });
// @ts-expect-error: no such layout
config.diff = "sideways";
`;

test("the globals and the helpers are typed, from CommonJS and from ESM", () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "node16",
    target: "es2022",
    types: ["wrong-jest/globals"],
  };
  const project = new Project({
    "tsconfig.json": { compilerOptions },
    "a.cts": SOURCE,
    "b.mts": SOURCE,
  });
  const { status, output } = project.node([require.resolve("typescript/bin/tsc")]);
  expect([status, output]).toEqual([0, ""]);
});

test("the Vite plugin fits Vite's type, and the loader can be imported", () => {
  const source = `import "babel-plugin-wrong/register";
    import wrong from "babel-plugin-wrong/vite";
    import type { Plugin } from "vite";
    export const plugins: Plugin[] = [wrong(), wrong({ modules: ["#helpers"] })];
    // @ts-expect-error: no such option
    wrong({ module: [] });`;
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "node16" };
  const project = new Project({ "tsconfig.json": { compilerOptions }, "a.mts": source });
  const { status, output } = project.node([require.resolve("typescript/bin/tsc")]);
  expect([status, output]).toEqual([0, ""]);
});

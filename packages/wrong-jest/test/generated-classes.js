// Generates small TypeScript files, each with a class that logs all that can be seen of it.
const fc = require("fast-check");

const oneOf = fc.constantFrom;

/** What the generated files import. */
const SUPPORT = `export class Imported {} export interface Shape { a: 1 }
  export enum Colour { Red = "red" } export enum Level { Low }
  export const value = (name: string): any => (log("made " + name), name);
  export const note = (name: string): any => (log("decorator " + name), (target: any, key: any, more: any) =>
    void log([name, typeof target, key?.kind ?? key, typeof more === "number" ? more : !!more].join()));
  export const replace: any = (Class: any) => class Replaced extends Class {};
  export class Base {
    constructor() { if (!("a" in this)) (this as any).a = "set by Base"; }
    set b(given: any) { log("setter " + typeof given); }
    static set c(given: any) { log("static setter " + typeof given); }
  }
  const named = (type: any): any => (Array.isArray(type) ? type.map(named) : type?.name);
  export function inspect(Class: any) {
    const made = new Class("given");
    log(Class.name, JSON.stringify(Object.entries(made)), Object.keys(Class).join());
    for (const owner of [Class, Class.prototype]) for (const key of [undefined, "a", "b", "c", "d", "e"]) {
      try {
        const found = key && (owner === Class ? Class : made)[key];
        log(typeof found === "function" ? found.call(made) : found);
      } catch (error) {
        log(error.name);
      }
      for (const kind of ["type", "paramtypes", "returntype"]) {
        const type = (Reflect as any).getMetadata("design:" + kind, owner, key);
        if (type) log([key, kind, named(type)].join());
      }
    }
  }`;

const HEAD = `import { Base, Colour, Imported, Level, Shape, inspect, note, replace, value } from "./support";
  enum Own { A = "a" } class Local {} interface Face {}
  type Word = Own; type List = string[]; type Generic = Array<1>; type Pair = [1, 2]; type Call = () => 1;`;

const type = oneOf(
  ...["string", "number", "boolean", "any", "1 | 2", "string | null", "Date", "Promise<1>"],
  ...["Imported", "Imported | undefined", "Shape", "Colour", "Colour.Red", "Level", "Level.Low"],
  ...["Own", "Own.A", "Local", "Face", "Word", "List", "Generic", "Pair", "Call"],
  ...["1[]", "Array<1>", "ReadonlyArray<1>"],
);

/** Each takes a member's decorator and modifier, its name, a type, and a parameter's decorator. */
const MEMBERS = [
  (head, name, type) => `${head} ${name}: ${type} = value("${name}");`,
  (head, name, type) => `${head} ${name}?: ${type};`,
  (head, name) => `${head} ${name}: any = () => A.name;`,
  (head, name, type) => `${head} accessor ${name}: ${type} = value("${name}");`,
  (head, name, type) => `${head} get ${name}(): ${type} { return value("got"); }`,
  (head, name, type, tag) => `${head} ${name}(${tag} p: ${type}): any { return A.name; }`,
  (head, name, type) => `${head} ${name}(...rest: (${type})[]): ${type} { return value("ran"); }`,
  (_, name) => `#${name} = value("private");`,
  (_, name) => `static { value("block ${name}"); }`,
];

const sometimes = (text) => oneOf("", text);

/** `decorators` is "legacy", "standard" or nothing. */
function files(decorators) {
  const tag = (name) => (decorators ? sometimes(`@note("${name}")`) : oneOf(""));
  const onParameter = decorators === "legacy" ? tag("parameter") : oneOf("");
  const member = (name) =>
    fc
      .tuple(
        oneOf(...MEMBERS, () => ""),
        tag(name),
        sometimes("static"),
        type,
        onParameter,
      )
      .map(([write, tag, modifier, ...rest]) => write(`${tag} ${modifier}`, name, ...rest));
  return fc
    .record({
      tags: fc.tuple(tag("class"), decorators ? sometimes("@replace") : oneOf("")),
      isDerived: fc.boolean(),
      parameter: fc.option(fc.tuple(onParameter, sometimes("public"), type), { freq: 2 }),
      members: fc.tuple(...[..."abcde"].map(member)),
      isInNamespace: oneOf(false, false, false, true),
    })
    .map(({ tags, isDerived, parameter, members, isInNamespace }) => {
      const [tag, modifier, type] = parameter ?? [];
      const body = `{ ${isDerived ? "super();" : ""} value("constructor"); }`;
      const declaration = `${tags.join(" ")} export class A ${isDerived ? "extends Base" : ""} {
        ${parameter ? `constructor(${tag} ${modifier} given: ${type}) ${body}` : ""}
        ${members.join("\n")}
      }`;
      return isInNamespace
        ? `${HEAD} namespace N { export let n = 0; ${declaration} n++; } inspect(N.A); log(N.n);`
        : `${HEAD} ${declaration} inspect(A);`;
    });
}

module.exports = { SUPPORT, files };

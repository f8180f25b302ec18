/** Chooses the names that the claims bring into a file. */
import type * as t from "@babel/types";
import { originOf, OWN_MODULES, type Place, type Scope } from "babel-plugin-wrong/internal/syntax";
import { leave } from "../claims/reasons";
import type { Expectation } from "./expectations";
import type { SourceFile } from "./file";

/** A function to import, by its own name and by the file's. */
export interface Need {
  module: string;
  name: string;
  local: string;
}

interface Choice {
  local: string;
  isImported: boolean;
}

export class Names {
  private readonly chosen = new Map<string, Choice>();
  private readonly variables = new Map<Place, string>();

  /** `scopes` are those of the `expect`s, and `module` is where Wrong is imported from. */
  constructor(
    private readonly file: SourceFile,
    private readonly scopes: Scope[],
    private readonly module: string,
  ) {}

  /** The file's name for one of Wrong's functions. It joins `needs`, unless the file imports it. */
  of(name: string, needs: Need[]): string {
    let choice = this.chosen.get(name);
    if (!choice) this.chosen.set(name, (choice = this.choose(name)));
    if (!choice.isImported) needs.push({ module: this.module, name, local: choice.local });
    return choice.local;
  }

  /** `jest` or `vi`. It comes from where `expect` does, unless the file has it already. */
  ofRunner(name: string, { expect, module }: Expectation, needs: Need[]): string {
    const declared = expect.scope.find(name)?.declaration.node;
    if (declared) return declared.type === "ImportSpecifier" ? name : leave("shadowed");
    if (module && this.globalUsesOf(name).length === 0) needs.push({ module, name, local: name });
    return name;
  }

  /** A name for a promise, in the block around a statement. */
  variableFor(statement: Place): string {
    const { file, variables } = this;
    const block = statement.parent!;
    const isTaken = (name: string): boolean =>
      statement.scope.find(name) !== undefined ||
      file.within(block).some((place) => isVariable(place, name)) ||
      [...variables].some(([other, its]) => its === name && other.parent === block);
    for (let count = 1; !variables.has(statement); count++) {
      const name = count === 1 ? "promise" : `promise${count}`;
      if (!isTaken(name)) variables.set(statement, name);
    }
    return variables.get(statement)!;
  }

  private choose(name: string): Choice {
    const alias = `wrong${name[0]!.toUpperCase()}${name.slice(1)}`;
    const top = this.file.places[0]!.scope;
    for (let count = 0; ; count++) {
      const local = count === 0 ? name : count === 1 ? alias : `${alias}${count}`;
      const binding = top.find(local);
      if (this.scopes.some((scope) => scope.find(local) !== binding)) continue;
      if (binding) {
        const origin = originOf({ type: "Identifier", name: local }, top);
        const isIt = origin?.keys.join(".") === name && OWN_MODULES.includes(origin.module!);
        if (isIt && !isTypeOnly(binding.declaration)) return { local, isImported: true };
      } else {
        const uses = this.globalUsesOf(local);
        const isOurs = uses.every(isCallee) && uses.some(takesBlock);
        if (uses.length === 0 || isOurs) return { local, isImported: false };
      }
    }
  }

  private globalUsesOf(name: string): Place[] {
    if (!this.file.text.includes(name)) return [];
    return this.file.places.filter((place) => isVariable(place, name) && !place.scope.find(name));
  }
}

const isCallee = ({ key }: Place): boolean => key === "callee";

/** A global `assert` may be chai's, which passes any block. One that is given a block is Wrong's. */
const takesBlock = ({ node, parent }: Place): boolean =>
  ["assert", "deny"].includes((node as t.Identifier).name) &&
  (parent!.node as t.CallExpression).arguments.some(
    ({ type }) => type === "ArrowFunctionExpression",
  );

const isTypeOnly = ({ node, parent }: Place): boolean =>
  [node, parent!.node].some((each) => "importKind" in each && each.importKind === "type");

/** False for the `name` of `a.name`, `{ name: 1 }` and `import { name as other }`. */
export function isVariable({ node, key, parent }: Place, name: string): boolean {
  if (node.type !== "Identifier" || node.name !== name || key === "imported") return false;
  const isKey = key === "property" || key === "key";
  return !isKey || (parent!.node as { computed?: boolean }).computed === true;
}

/** Chooses the names by which a file calls Wrong's functions. */
import type * as t from "@babel/types";
import { originOf, OWN_MODULES, type Place, type Scope } from "babel-plugin-wrong/internal/syntax";
import type { SourceFile } from "./file";

/** A function to import, by its own name and by the file's. */
export interface Need {
  module: string;
  name: string;
  local: string;
}

export class Names {
  private readonly chosen = new Map<string, { local: string; isThere: boolean }>();

  /** `scopes` are those of the `expect`s. */
  constructor(
    private readonly file: SourceFile,
    private readonly scopes: Scope[],
  ) {}

  /** Returns the file's name for an export, and adds it to `needs` unless the file has it already. */
  of(name: string, module: string, needs: Need[]): string {
    let choice = this.chosen.get(name);
    if (!choice) this.chosen.set(name, (choice = this.choose(name, module)));
    if (!choice.isThere) needs.push({ module, name, local: choice.local });
    return choice.local;
  }

  private choose(name: string, module: string): { local: string; isThere: boolean } {
    const modules = OWN_MODULES.includes(module) ? OWN_MODULES : [module];
    const prefix = OWN_MODULES.includes(module) ? "wrong" : "the";
    const alias = `${prefix}${name[0]!.toUpperCase()}${name.slice(1)}`;
    const top = this.file.places[0]!.scope;
    for (let count = 0; ; count++) {
      const local = count === 0 ? name : count === 1 ? alias : `${alias}${count}`;
      const binding = top.find(local);
      if (this.scopes.some((scope) => scope.find(local) !== binding)) continue;
      if (binding) {
        const origin = originOf({ type: "Identifier", name: local }, top);
        const isIt = origin?.keys.join(".") === name && modules.includes(origin.module!);
        if (isIt && !isTypeOnly(binding.declaration)) return { local, isThere: true };
      } else {
        const globals = this.usesOf(local).filter(({ scope }) => !scope.find(local));
        const isOurs = count === 0 && globals.every(isCallee) && globals.some(takesBlock);
        if (globals.length === 0 || isOurs) return { local, isThere: false };
      }
    }
  }

  private usesOf(name: string): Place[] {
    if (!this.file.text.includes(name)) return [];
    return this.file.places.filter((place) => isVariable(place, name));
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

/** The names that the rewrite adds, and their declarations. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { NAME_STEM } from "../protocol";
import * as emit from "./emit";

export class Variables {
  /** The name of a block's record. The file's own text does not contain it. */
  readonly stem: string = NAME_STEM;
  private made = 0;
  private readonly pending = new Map<NodePath, string[]>();

  constructor(code: string) {
    while (code.includes(this.stem)) this.stem += "_";
  }

  fresh(): string {
    return `${this.stem}${++this.made}`;
  }

  /** Has `flush` declare the name at the top of a function, a static block or the program. */
  declare(name: string, owner: NodePath): void {
    const names = this.pending.get(owner);
    if (names) names.push(name);
    else this.pending.set(owner, [name]);
  }

  /** Comes last, because it turns `() => x` into `() => { var r; return x; }`. */
  flush(): void {
    for (const [owner, names] of this.pending) {
      const block = (owner.isFunction() ? bodyOf(owner) : owner) as NodePath<t.BlockStatement>;
      block.node.body.unshift(emit.variables(names));
      // Jest's hoisting refuses a `jest.mock` factory with a name that Babel's scope does not know.
      owner.scope.registerDeclaration(block.get("body.0") as NodePath);
    }
  }
}

function bodyOf(fn: NodePath<t.Function>): NodePath {
  const { node } = fn;
  if (node.body.type !== "BlockStatement") {
    const returned = emit.inPlaceOf(node.body, { type: "ReturnStatement", argument: node.body });
    const body: t.Node = { type: "BlockStatement", body: [returned], directives: [] };
    Object.assign(node, { body: emit.inPlaceOf(node.body, body), expression: false });
  }
  return fn.get("body");
}

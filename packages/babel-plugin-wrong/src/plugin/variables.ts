/** The names that the rewrite adds, and their declarations. */
import type { NodePath } from "@babel/core";
import type * as t from "@babel/types";
import { NAME_STEM } from "../protocol";
import * as emit from "./emit";
import type { Place } from "./places";
import { isFunction } from "./syntax";

export class Variables {
  /** The name of a block's record. The file's own text does not contain it. */
  readonly stem: string = NAME_STEM;
  private made = 0;
  private readonly pending = new Map<Place, string[]>();

  constructor(code: string) {
    while (code.includes(this.stem)) this.stem += "_";
  }

  fresh(): string {
    return `${this.stem}${++this.made}`;
  }

  /** Has `flush` declare the name at the top of a function, a static block or the program. */
  declare(name: string, owner: Place): void {
    const names = this.pending.get(owner);
    if (names) names.push(name);
    else this.pending.set(owner, [name]);
  }

  /** Comes last, because it turns `() => x` into `() => { var r; return x; }`. */
  flush(): void {
    for (const [{ node, path }, names] of this.pending) {
      const block = isFunction(node) ? blockOf(node) : (node as t.BlockStatement);
      block.body.unshift(emit.variables(names));
      // Jest's hoisting refuses a `jest.mock` factory with a name that Babel's scope does not know.
      const added = path?.get(isFunction(node) ? "body.body.0" : "body.0");
      path?.scope.registerDeclaration(added as NodePath);
    }
  }
}

function blockOf(fn: t.Function): t.BlockStatement {
  if (fn.body.type !== "BlockStatement") {
    const returned = emit.inPlaceOf<t.Statement>(fn.body, {
      type: "ReturnStatement",
      argument: fn.body,
    });
    Object.assign(fn, { body: emit.inPlaceOf(fn.body, emit.block(returned)), expression: false });
  }
  return fn.body as t.BlockStatement;
}

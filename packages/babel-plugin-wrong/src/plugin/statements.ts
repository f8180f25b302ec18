/** Puts a `try` around the statement that a call makes up. */
import type * as t from "@babel/types";
import * as emit from "./emit";
import type { Place } from "./places";
import { heldBy, isWrapper } from "./syntax";

/** For a statement of the user's that is now in a `try`: what took its place, and the `catch`. */
export const TRIED = new WeakMap<t.Node, { outer: t.Statement; handler: t.CatchClause }>();

const passesOn = (node: t.Node): boolean => node.type === "AwaitExpression" || isWrapper(node);

export class Statements {
  /** By the statement, or by the arrow function whose body is the call. */
  private readonly pending = new Map<Place, t.CatchClause>();

  /** Does nothing unless the call, with any `await` or `return`, is the whole of its statement. */
  wrap(call: Place, handler: t.CatchClause): void {
    let whole = call;
    while (passesOn(whole.parent!.node)) whole = whole.parent!;
    const { type } = whole.parent!.node;
    const isBody = type === "ArrowFunctionExpression" && whole.key === "body";
    if (isBody || type === "ExpressionStatement" || type === "ReturnStatement") {
      this.pending.set(whole.parent!, handler);
    }
  }

  /** Comes after the variables are declared, which has given each such arrow function a `return`. */
  flush(): void {
    for (const [{ node, parent, key }, handler] of this.pending) {
      if (node.type === "ArrowFunctionExpression") {
        const { body } = node.body as t.BlockStatement;
        body.push(emit.tried(body.pop()!, handler));
        continue;
      }
      const outer = emit.tried(node as t.Statement, handler);
      TRIED.set(node, { outer, handler });
      const held = heldBy(parent!.node, key);
      if (Array.isArray(held)) held[held.indexOf(node)] = outer;
      else Object.assign(parent!.node, { [key]: outer });
    }
  }
}

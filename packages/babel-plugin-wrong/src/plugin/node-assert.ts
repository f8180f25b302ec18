/**
 * `node:assert` keeps its call, and so its verdict and its error. Only the message is ours:
 * `assert(a > 1, why)` becomes `assert((r = [], r[1] = (r[2] = a) > 1), explain(why, site, r))`.
 */
import type * as t from "@babel/types";
import { NODE_ASSERT_HOOK } from "../protocol";
import * as emit from "./emit";
import type { Assertion } from "./find";
import type { Place } from "./places";
import { recordPlain } from "./plain";
import type { Source } from "./source";
import { heldBy } from "./syntax";

export class NodeAsserts {
  /** The name of our hook, by the statement that loaded `node:assert`. */
  private readonly hooks = new Map<Place, string>();

  constructor(private readonly source: Source) {}

  rewrite(assertion: Assertion): void {
    const statement = assertion.importer && statementAround(assertion.importer);
    if (!statement) return;
    const hook = this.hooks.get(statement) ?? this.source.variables.fresh();
    const args = assertion.call.node.arguments as t.Expression[];
    recordPlain(assertion, this.source, emit.name(hook), (...evidence) => {
      args[1] = emit.call(emit.name(hook), args[1] ?? emit.nothing(), ...evidence);
      this.hooks.set(statement, hook);
    });
  }

  /** Loads the runtime just before `node:assert`, and in the same way. */
  flush(): void {
    const { runtime } = this.source.options;
    for (const [{ node, parent, key, path }, hook] of this.hooks) {
      const loading = load(runtime, hook, node);
      if (!path) {
        const list = heldBy(parent!.node, key) as t.Node[];
        list.splice(list.indexOf(node), 0, loading);
        continue;
      }
      const [added] = path.insertBefore(loading);
      added.scope.registerDeclaration(added);
      // TypeScript's plugin drops an import that Babel's scope knows no use of.
      added.scope.getBinding(hook)?.reference(added);
    }
  }
}

/** The nearest statement that is one of a list. */
function statementAround(inner: Place): Place {
  const isListed = ({ key, index, parent }: Place): boolean =>
    index !== undefined &&
    (key === "body" || key === "consequent") &&
    parent!.node.type !== "ClassBody";
  let place = inner;
  while (!isListed(place)) place = place.parent!;
  return place;
}

function load(runtime: string, hook: string, beside: t.Node): t.Statement {
  if (beside.type === "ImportDeclaration") return emit.importAs(NODE_ASSERT_HOOK, hook, runtime);
  return emit.variables([hook], emit.required(runtime, NODE_ASSERT_HOOK));
}

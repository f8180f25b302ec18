/**
 * Jest lets a `jest.mock` factory use only the globals on its own list, and `globalThis` is there.
 * So in a factory, `assert(…)` becomes `globalThis.assert(…)`.
 */
import type * as Babel from "@babel/core";
import { isMember } from "../features";

function mockGlobals({ types: t }: typeof Babel, options: { globals: string[] }): Babel.PluginObj {
  const qualify: Babel.Visitor = {
    Identifier(path) {
      const { name, loc } = path.node;
      if (!options.globals.includes(name) || path.scope.hasBinding(name)) return;
      if (!path.isReferenced() || path.parentPath.isTSTypeQuery()) return;
      const global = t.inherits(t.identifier("globalThis"), path.node);
      path.replaceWith(t.memberExpression(global, { ...t.identifier(name), loc }));
      path.scope.getProgramParent().addGlobal(global);
    },
  };
  return {
    // `pre` comes before Jest's check, and after Wrong's plugin has found the claims.
    pre: ({ path }) =>
      path.traverse({
        CallExpression(call) {
          if (isMember(call.node.callee, "mock")) call.get("arguments")[1]?.traverse(qualify);
        },
      }),
    visitor: {},
  };
}

export = mockGlobals;

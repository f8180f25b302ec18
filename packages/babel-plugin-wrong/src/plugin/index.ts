import type { BabelFile, ConfigAPI, NodePath, PluginObj } from "@babel/core";
import * as emit from "./emit";
import { findAssertions } from "./find";
import { mayHoldClaims, readOptions, type Options as PluginOptions } from "./options";
import { keepPath, placesIn, type KeysOf, type Place } from "./places";
import { followMovedNodes } from "./references";
import { rewriteAssertions } from "./rewrite";
import type { Unedited } from "./source";
import { cutsIn } from "./strip";

/** Rewrites each claim so that its one evaluation records the value of every part. */
function wrong(api: object, given?: PluginOptions): object {
  const { assertVersion, types } = api as ConfigAPI & typeof import("@babel/core");
  assertVersion("^7.0.0 || ^8.0.0");
  const options = readOptions(given);
  const keysOf: KeysOf = ({ type }) => types.VISITOR_KEYS[type] ?? [];

  return {
    name: "wrong",
    // `pre` runs before every plugin's visitor, so claims arrive as written, in any plugin order.
    pre({ code, path }: BabelFile) {
      if (!mayHoldClaims(code, options)) return;
      const read = (): [Place[], Unedited] => {
        const places = placesIn(path.node, keysOf, path);
        return [places, { code, options, findings: findAssertions(places, options), errorAt }];
      };
      if (options.strip) takeOut(cutsIn(...read()), path);
      const [places, source] = read();
      rewriteAssertions(places[0]!, source);
      if (source.findings.assertions.size > 0) followMovedNodes(path, keysOf);
    },
    visitor: {},
  } satisfies PluginObj;
}

function takeOut(cuts: Place[], program: NodePath): void {
  cuts.forEach(keepPath);
  for (const { node, index, path } of cuts) {
    if (node.type === "CallExpression") path!.replaceWith(emit.number(0));
    else if (index === undefined) path!.replaceWith({ type: "EmptyStatement" });
    else path!.remove();
  }
  // TypeScript's plugin asks the scope which imports are still in use.
  if (cuts.length > 0) program.scope.crawl();
}

/** Jest would bury a SyntaxError under a page of advice on parsers. */
const errorAt = ({ path }: Place, message: string): Error =>
  path!.buildCodeFrameError(message, TypeError);

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export a type beside `export =`
declare namespace wrong {
  type Options = PluginOptions;
}

export = wrong;

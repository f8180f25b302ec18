import type { BabelFile, ConfigAPI, PluginObj } from "@babel/core";
import { findAssertions } from "./find";
import { mayHoldClaims, readOptions, type Options as PluginOptions } from "./options";
import { placesIn, type Place } from "./places";
import { rewriteAssertions } from "./rewrite";

/** Rewrites each claim so that its one evaluation records the value of every part. */
function wrong(api: object, given?: PluginOptions): object {
  const { assertVersion, types } = api as ConfigAPI & typeof import("@babel/core");
  assertVersion("^7.0.0 || ^8.0.0");
  const options = readOptions(given);

  return {
    name: "wrong",
    // `pre` runs before every plugin's visitor, so claims arrive as written, in any plugin order.
    pre({ code, path }: BabelFile) {
      if (!mayHoldClaims(code, options)) return;
      const places = placesIn(path.node, ({ type }) => types.VISITOR_KEYS[type] ?? [], path);
      const findings = findAssertions(places, options);
      rewriteAssertions(places[0]!, { code, options, findings, errorAt });
    },
    visitor: {},
  } satisfies PluginObj;
}

/** Jest would bury a SyntaxError under a page of advice on parsers. */
const errorAt = ({ path }: Place, message: string): Error =>
  path!.buildCodeFrameError(message, TypeError);

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export a type beside `export =`
declare namespace wrong {
  type Options = PluginOptions;
}

export = wrong;

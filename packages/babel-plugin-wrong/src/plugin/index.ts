import type { BabelFile, ConfigAPI, PluginObj } from "@babel/core";
import { findAssertions } from "./find";
import { mayHoldClaims, readOptions, type Options as PluginOptions } from "./options";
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
      rewriteAssertions(path, findAssertions(path, options, types.VISITOR_KEYS), code, options);
    },
    visitor: {},
  } satisfies PluginObj;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export a type beside `export =`
declare namespace wrong {
  type Options = PluginOptions;
}

export = wrong;

/** Rewrites the files that Bun loads, before Bun compiles them. */
import { extendHost } from "../runtime/api/runners/detect";
import { SCRIPT } from "./files";
import { replacementFor } from "./node-source";

type OnLoad = (file: { path: string }) => { contents: string } | undefined;

/** The part of Bun's API that is used here. */
export interface Bun {
  version: string;
  semver: { order(first: string, second: string): number };
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(files: { filter: RegExp }, load: OnLoad): void }): void;
  }): unknown;
}

export function hookBun(bun: Bun): void {
  // Until then, a plugin could neither leave a file alone nor give Bun a CommonJS one.
  if (bun.semver.order(bun.version, "1.5.0") < 0) {
    return extendHost({ whyNoParts: () => "There are no parts, because they need Bun 1.5." });
  }
  bun.plugin({
    name: "wrong",
    setup(build) {
      build.onLoad({ filter: SCRIPT }, ({ path }) => {
        const found = replacementFor(path);
        return found && { contents: found.rewritten };
      });
    },
  });
}

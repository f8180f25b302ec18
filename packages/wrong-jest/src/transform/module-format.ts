/** Whether a file's imports and exports become CommonJS. */
import type { TransformOptions } from "@jest/transform";
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { findUp } from "./folders";
import type { Outline } from "./outline";

export interface ModuleFormat {
  isEsm: boolean;
  /** Where the loader has `import()`, that is how CommonJS loads an ES module. */
  keepsImportCalls: boolean;
}

/**
 * What will load the file. Node loads a `globalSetup` or an environment, and what they import.
 * Jest then passes none of the coverage options that it passes for a file in its sandbox.
 */
export function loaderOf(file: string, jest: TransformOptions): "jest" | "node" | "node-esm" {
  if ("collectCoverage" in jest || jest.instrument) return "jest";
  const manifest = extname(file) === ".js" && findUp("package.json", dirname(file));
  return manifest && typeIn(manifest) === "module" ? "node-esm" : "node";
}

const typeIn = (manifest: string): unknown =>
  JSON.parse(readFileSync(manifest, "utf8").trimStart()).type;

/** Jest says that Node cannot run an ES module, but it can. So one is left as it is, if it will run. */
export function moduleFormat(file: string, jest: TransformOptions, outline: Outline): ModuleFormat {
  const loader = loaderOf(file, jest);
  if (loader === "jest" || jest.supportsStaticESM) {
    return { isEsm: jest.supportsStaticESM, keepsImportCalls: jest.supportsDynamicImport };
  }
  const { imports = [] } = outline.read();
  // Only `require` adds an extension to a path, and only it goes through Jest's transformers.
  const needsRequire = imports.some((path) => path.startsWith(".") && !/\.[cm]?js$/.test(path));
  const isMeantAsEsm = loader === "node-esm" || outline.has("importMeta");
  const canRunAsEsm = !needsRequire && !outline.has("commonJs");
  const isEsm = Boolean(outline.has("topLevelAwait") || (isMeantAsEsm && canRunAsEsm));
  return { isEsm, keepsImportCalls: isEsm || !needsRequire };
}

import { transformAsync } from "@babel/core";
import { defineConfig } from "vitest/config";

const wrong = {
  name: "wrong",
  // Before Vite strips the types, so that claims are quoted as they are written.
  enforce: "pre",
  transform(code, filename) {
    const [, ending] = /\.test\.([jt]sx?)$/.exec(filename) ?? [];
    if (!ending) return null;
    const syntax = { ts: ["typescript"], tsx: ["typescript", "jsx"] }[ending] ?? ["jsx"];
    return transformAsync(code, {
      filename,
      configFile: false,
      parserOpts: { plugins: syntax },
      plugins: ["wrong"],
      sourceMaps: true,
    });
  },
};

export default defineConfig({ plugins: [wrong] });

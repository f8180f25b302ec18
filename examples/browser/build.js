import { transformFileAsync } from "@babel/core";
import { build } from "esbuild";

const wrong = {
  name: "wrong",
  setup({ onLoad }) {
    onLoad({ filter: /\.test\.js$/ }, async ({ path }) => {
      const { code } = await transformFileAsync(path, { plugins: ["wrong"], sourceMaps: "inline" });
      return { contents: code };
    });
  },
};

await build({
  entryPoints: ["src/basket.test.js"],
  outfile: "dist/tests.js",
  bundle: true,
  sourcemap: true,
  plugins: [wrong],
});

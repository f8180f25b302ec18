import { transformAsync } from "@babel/core";
import { fileURLToPath } from "node:url";

export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  if (loaded.format !== "module" || !url.endsWith(".test.js")) return loaded;
  const { code } = await transformAsync(Buffer.from(loaded.source).toString(), {
    filename: fileURLToPath(url),
    plugins: ["wrong"],
    sourceMaps: "inline",
  });
  return { ...loaded, source: code };
}

// The layers of the source, top first. A folder may import from those below it, and from itself.
// Folders that share a layer do not import each other.
const LAYERS = {
  "packages/babel-plugin-wrong/src": [["internal"], ["loaders"], ["splice"], ["plugin", "runtime"]],
  "packages/babel-plugin-wrong/src/runtime": [
    ["api"],
    ["judge"],
    ["report"],
    ["values", "settings"],
    ["shared"],
  ],
  "packages/babel-plugin-wrong/src/runtime/report": [
    ["explainers", "context"],
    ["layout"],
    ["compare"],
    ["claim"],
    ["print"],
  ],
  "packages/wrong-jest/src": [
    ["config", "migrate"],
    ["transform", "setup", "spec", "reporter"],
    ["picking"],
    ["jest-internals"],
    ["shared"],
  ],
  "packages/wrong-jest/src/migrate": [["verify"], ["project"], ["source"], ["claims"]],
};

function rulesFor([root, layers]) {
  return layers.flatMap((layer, depth) =>
    layer.map((folder) => {
      const notBelow = layers.slice(0, depth + 1).flat();
      const others = notBelow.filter((other) => other !== folder).map((other) => `${other}/`);
      return {
        name: `${folder}-imports-only-from-below`,
        severity: "error",
        from: { path: `^${root}/${folder}/` },
        to: { path: `^${root}/(${[...others, "index\\.ts"].join("|")})` },
      };
    }),
  );
}

module.exports = {
  forbidden: Object.entries(LAYERS).flatMap(rulesFor),
  options: { tsPreCompilationDeps: true, doNotFollow: { path: "node_modules|/dist/" } },
};

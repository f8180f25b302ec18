// A TypeScript project with claims under each preset, against the same with `expect` under the
// transformer that the preset replaces.
const { Project } = require("../../test/support/project");
const { timeJest } = require("../jest-run");
const { race, ratio } = require("../measure");
const { WITH_CLAIMS, WITH_EXPECT } = require("../typescript-project");

/** The config from Jest's manual. A project keeps it when it takes the preset, so both sides have it. */
const BABEL_CONFIG = {
  "babel.config.json": {
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  },
};

for (const [preset, peer, config] of [
  ["wrong-jest", "babel-jest", BABEL_CONFIG],
  ["wrong-jest/swc", "@swc/jest", {}],
]) {
  const ours = new Project({ ...WITH_CLAIMS, ...config }, { preset });
  const theirs = new Project({ ...WITH_EXPECT, ...config }, { transform: { "\\.ts$": peer } });
  // The cold runs leave the caches warm.
  for (const [state, limit, rounds] of [
    ["cold", 1.15, 9],
    ["warm", 1, 15],
  ]) {
    const isCold = state === "cold";
    const times = race(
      {
        ours: () => timeJest(ours, { isCold, rewrites: true }),
        theirs: () => timeJest(theirs, { isCold }),
      },
      { rounds, warmUps: 0, seconds: 100 },
    );
    ratio(`${state}, ${preset} / ${peer}`, times.ours, times.theirs, limit);
  }
}

// The time that `require` takes in a fresh process.
const { Project } = require("../../test/support/project");
const { race, ratio } = require("../measure");

const project = new Project({});
const load = (name) => () => {
  const script = `const start = performance.now(); require("${name}"); console.log(performance.now() - start);`;
  return Number(project.node(["-e", script]).stdout);
};

const times = race(
  { wrong: load("babel-plugin-wrong/runtime"), expect: load("expect") },
  { rounds: 15 },
);
ratio("loading the runtime / loading expect", times.wrong, times.expect);

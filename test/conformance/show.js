// Prints what each case says, for reading: node test/conformance/show.js TOPIC... [--swc]
const { PRESETS, Project } = require("../support/project");
const { filesOf, readCases, twinOf } = require("./cases");

const words = process.argv.slice(2);
const topics = words.filter((word) => word !== "--swc");
if (topics.length > 0) process.env.TOPICS = topics.join(",");
require("../support/install")();

const cases = readCases().flatMap((each) => [each, twinOf(each) ?? []].flat());
const preset = PRESETS[words.includes("--swc") ? 1 : 0];
const { tests, stderr } = new Project(filesOf(cases), { preset }).results(["-i"]);
if (cases.some(({ title }) => !tests[title])) console.error(stderr);
for (const { title } of cases) {
  if (tests[title]) console.log(`=== ${title}\n${tests[title].message || tests[title].status}\n`);
}

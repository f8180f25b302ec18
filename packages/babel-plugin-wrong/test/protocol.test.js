// Today's runtime explains the compiled output of every protocol version.
const fs = require("node:fs");
const { rescuing } = require("babel-plugin-wrong/runtime");
const { VERSION } = require("../dist/protocol");

const VERSIONS = Array.from({ length: VERSION }, (_, index) => index + 1);

test.each(VERSIONS)("protocol %i", async (version) => {
  const messages = {};
  for (const [name, run] of Object.entries(require(`./protocol/${version}.js`))) {
    messages[name] = (await rescuing(run)).message.split("\n");
  }
  expect(messages).toEqual(require(`./protocol/${version}.json`));
});

test("the newest sample has every kind of entry that the manual describes", () => {
  const read = (name) => fs.readFileSync(require.resolve(name), "utf8");
  const table = read("../../../docs/protocol.md").split("| kind")[1].split("\n\n")[0];
  const kinds = table
    .match(/^\|[^|]+/gm)
    .join()
    .match(/(?<=`)[a-z!?]+(?=`)/g);
  const sample = read(`./protocol/${VERSION}.js`);
  const missing = kinds.filter((kind) => kind !== "in" && !sample.includes(`${kind} `));
  expect([kinds.length > 15, missing]).toEqual([true, []]);
});

// Today's runtime explains the compiled output of every protocol version.
const fs = require("node:fs");
const { stripVTControlCharacters } = require("node:util");
const { config, rescuing } = require("babel-plugin-wrong/runtime");
const { VERSION } = require("../dist/protocol");

// Every part is listed, so that every slot is seen to be read.
config.limit = false;

const VERSIONS = Array.from({ length: VERSION }, (_, index) => index + 1);

test.each(VERSIONS)("protocol %i", async (version) => {
  const messages = {};
  for (const [name, run] of Object.entries(require(`./protocol/${version}.js`))) {
    messages[name] = stripVTControlCharacters((await rescuing(run)).message).split("\n");
  }
  expect(messages).toEqual(require(`./protocol/${version}.json`));
});

test.each(["kind", "guard"])(
  "the newest sample has every %s that the manual describes",
  (heading) => {
    const read = (name) => fs.readFileSync(require.resolve(name), "utf8");
    const table = read("../../../docs/protocol.md").split(`| ${heading} `)[1].split("\n\n")[0];
    const kinds = table
      .match(/^\|[^|]+/gm)
      .join()
      .match(/(?<=`)[a-z!?]+(?=`)/g);
    const sample = read(`./protocol/${VERSION}.js`);
    const missing = kinds.filter((kind) => kind !== "in" && !sample.includes(`${kind} `));
    expect([kinds.length > 10, missing]).toEqual([true, []]);
  },
);

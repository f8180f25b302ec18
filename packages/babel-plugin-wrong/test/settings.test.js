const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { equal, rescuing } = require("babel-plugin-wrong/runtime");
const { readSettings } = require("../dist/runtime/settings/read");

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "wrong-settings-"));
const file = path.join(folder, ".wrong");
afterAll(() => fs.rmSync(folder, { recursive: true }));

function read(content, environment = {}) {
  fs.writeFileSync(file, content);
  const { known, own, aliases, warnings } = readSettings(path.join(folder, "a/b"), environment);
  const names = aliases.map(({ name, of, override }) => [name, of, override]);
  return { known, own: Object.fromEntries(own), aliases: names, warnings };
}

const TEXT = `# The café's settings
verbose
color = false
width = 80
diff = "inline"
node_assert
alias_assert :Is
alias_deny :aint, override: true
flavour = "Crème #1"
ratio = 1.5
`;

const MEANING = {
  known: { verbose: true, color: false, width: 80, diff: "inline", nodeAssert: true },
  own: { flavour: "Crème #1", ratio: 1.5 },
  aliases: [
    ["Is", "assert", false],
    ["aint", "deny", true],
  ],
  warnings: [],
};

const utf16 = (text) => Buffer.from(text, "utf16le");

test.each(
  Object.entries({
    "as it is": TEXT,
    "with a BOM": `\ufeff${TEXT}`,
    "in UTF-16": utf16(`\ufeff${TEXT}`),
    "in big-endian UTF-16": utf16(`\ufeff${TEXT}`).swap16(),
    "in UTF-16 with no BOM": utf16(TEXT),
    "in Latin-1": Buffer.from(TEXT, "latin1"),
    "with one line in Latin-1": Buffer.concat([Buffer.from(TEXT), Buffer.from("# é", "latin1")]),
    "with CRLF": TEXT.replaceAll("\n", "\r\n"),
    "with CR": TEXT.replaceAll("\n", "\r"),
    "in capitals": TEXT.replace(/^\w+|false|true|inline|override/gm, (word) => word.toUpperCase()),
    "with single quotes": TEXT.replaceAll('"', "'"),
    "with curly quotes": TEXT.replace(/"(.*)"/g, "“$1”"),
    "with quoted aliases": TEXT.replace(":Is", '"Is"').replace(":aint", ":'aint'"),
    "with stray spaces": TEXT.replace(/^|[=,:]|$/gm, " \t$&\u00a0 "),
    "with no spaces": TEXT.replace(/ ?([=:,]) ?/g, "$1"),
    "with trailing comments": TEXT.replaceAll("\n", ' # it\'s "so"\n'),
    "with no final newline": TEXT.trimEnd(),
  }),
)("reads a file %s", (_, content) => {
  assert(() => equal(read(content), MEANING));
});

test.each([
  ["width = wide", "expected a whole number from 20 to 1000 for width, but found wide"],
  ["width", "expected a whole number from 20 to 1000 for width"],
  ["width = 80.5", "expected a whole number"],
  ["verbose = 7", "expected true or false for verbose, but found 7"],
  ["diff = 'sideways'", 'expected one of "auto", "inline", "newline", "diff" for diff'],
  ['flavour = "mint', "expected a line such as"],
  ["verbose please", "expected a line such as"],
  ["color =", "expected a line such as"],
  ["x = process.exit(1)", "expected a line such as"],
  ["\x1b[2J", 'expected a line such as verbose, width = 80 or diff = "auto", but found \\u001b[2J'],
  ["alias_assert", "expected a name, as in alias_assert :is"],
  ["alias_deny :if", "expected a name"],
  ["alias_deny :aint, overide: true", "expected a name"],
])("refuses %j, with the file and the line", (line, expected) => {
  const { message } = rescuing(() => read(`verbose\r\n\r\n${line}`));
  assert(() => message.startsWith(`${file}:3: ${expected}`));
});

test("refuses a file over 64 kB", () => {
  assert(() => read(`verbose\n${"#".repeat(65_000)}`).known.verbose);
  assert(() => rescuing(() => read("#".repeat(66_000))).message.includes("at most 64 kB"));
});

test("warns of a near miss, and keeps it as the user's own", () => {
  const { own, warnings } = read(
    "colour\nverbsoe\nwidht = 3\nsentence\nlimits\nmint\ncurrency = :eur",
  );
  const meant = warnings.map((warning) => /Did you mean (\w+)\?$/.exec(warning)[1]);
  assert(() => equal(meant, ["color", "verbose", "width", "sentences", "limit"]));
  assert(() => own.colour === true && own.currency === "eur");
});

test("the environment wins over the file, and is named when it is wrong", () => {
  const variables = {
    WRONG_VERBOSE: "0",
    WRONG_WIDTH: "",
    WRONG_FLAVOUR: "a b",
    WRONG_ALIAS_DENY: "no, nay",
  };
  const { known, own, aliases } = read("verbose\nwidth = 80\nflavour = mint", variables);
  assert(() => equal(known, { verbose: false, width: 80 }) && own.flavour === "a b");
  assert(() =>
    equal(
      aliases.map(([name]) => name),
      ["no", "nay"],
    ),
  );
  const { message } = rescuing(() => read("", { WRONG_LIMIT: "maybe" }));
  assert(() => message === "WRONG_LIMIT: expected true or false for limit, but found maybe");
});

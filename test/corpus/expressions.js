// Both compilers take every claim, write code that parses, and agree on each claim's parts.
const fs = require("node:fs");
const path = require("node:path");
const { sitesIn, withBabel, withSwc } = require("../parity/compilers");
const { filesIn, folderOf } = require("./files");
const { SOURCES } = require("./packages");
const { FEATURES, GLOBAL, wrap } = require("./wrap");

const LEAST_CLAIMS = 50_000;

/** Returns the sites, or throws what is wrong. */
function compare({ code, claims }, syntax) {
  const settings = { syntax, options: { globals: [GLOBAL] } };
  const babel = sitesIn(withBabel(code, settings));
  const swc = sitesIn(withSwc(code, settings));
  if (babel.length !== claims.length || swc.length !== claims.length) {
    throw new Error(
      `Of ${claims.length} claims, Babel took ${babel.length} and SWC ${swc.length}.`,
    );
  }
  const at = babel.findIndex((site, index) => site !== swc[index]);
  if (at >= 0) throw new Error(`The sites differ.\nBabel: ${babel[at]}\nSWC:   ${swc[at]}`);
  return babel;
}

/** Prints the figures, and returns the faults. */
function checkExpressions(install) {
  const faults = [];
  const rows = {};
  const counts = { block: 0, plain: 0 };
  for (const feature of Object.values(FEATURES)) counts[feature] = 0;

  for (const [spec, pattern] of Object.entries(SOURCES)) {
    const folder = folderOf(install, spec);
    const row = (rows[spec] = { files: 0, claims: 0, parts: 0 });
    for (const file of filesIn(folder, pattern)) {
      const syntax = path.extname(file).slice(1);
      try {
        const wrapped = wrap(fs.readFileSync(path.join(folder, file), "utf8"), syntax);
        const sites = compare(wrapped, syntax);
        row.files++;
        row.claims += sites.length;
        for (const site of sites) row.parts += site.split(":", 4)[3].split(",").length;
        for (const { form, features } of wrapped.claims) {
          for (const name of [form, ...features]) counts[name]++;
        }
      } catch (error) {
        faults.push(`${spec}/${file}: ${error.message.slice(0, 2000)}`);
      }
    }
  }

  const sum = (key) => Object.values(rows).reduce((total, row) => total + row[key], 0);
  const all = { files: sum("files"), claims: sum("claims"), parts: sum("parts") };
  console.table({ ...rows, all });
  console.log("Claims by form and by what they hold:", counts);
  if (all.claims < LEAST_CLAIMS) faults.push(`Only ${all.claims} claims, not ${LEAST_CLAIMS}.`);
  for (const [name, count] of Object.entries(counts)) {
    if (count === 0) faults.push(`No claim covers: ${name}.`);
  }
  return faults;
}

module.exports = { checkExpressions };

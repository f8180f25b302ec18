// Rounds as text: the sheet for a judge, and the counts.
const QUESTION = `Each case below is one test failure, written and reported in two ways.

This just failed in CI, in a codebase that you know moderately. A code frame follows each message.
Which would you rather get? Judge first how fast you see what is wrong (actual against wanted), then
whether it saves you a rerun or a debugger, then noise. Answer "expect", "Wrong" or "tie", with one
short reason. Be exacting, and do not favour length or novelty.`;

const indented = (text = "") => text.replace(/^(?=.)/gm, "    ");

const block = (label, { statement, message }) =>
  `--- ${label}: source\n${indented(statement)}\n--- ${label}: message\n${indented(message)}`;

/** It never shows the bug. With `explain`, Wrong's side is the message of `explain_expect`. */
function sheet(rounds, explain) {
  const cases = rounds
    .flatMap(({ pairs }) => pairs)
    .map((pair) => {
      const ours = explain ? pair.explained : pair.wrong;
      if (!ours) throw new Error(`${pair.id} has no such message. Replay it with --explain first.`);
      return [`=== ${pair.id}`, block("expect", pair.expect), block("Wrong", ours)].join("\n");
    });
  return `${[QUESTION, ...cases].join("\n\n")}\n`;
}

function counts({ project, seed, bugs, pairs }) {
  const count = (outcome) => bugs.filter((bug) => bug.outcome === outcome).length;
  const unequal = bugs.filter((bug) => bug.differences?.length).length;
  const lost = pairs.filter((pair) => pair.wrong.lost).length;
  return (
    `${project}, seed ${seed}: ${bugs.length} bugs, ${count("missed")} missed, ` +
    `${count("endless")} endless, ${count("no pair")} caught with no pair, ${pairs.length} pairs; ` +
    `the forms differ on ${unequal}${lost > 0 ? `; ${lost} NO LONGER FAIL` : ""}`
  );
}

module.exports = { counts, sheet };

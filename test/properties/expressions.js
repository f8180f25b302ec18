// Source text of expressions over the names in ./world.js.
const fc = require("fast-check");

const oneOf = (words) => fc.constantFrom(...words.split(/\s+/));

/** A template whose holes are arbitraries: form`${a} + ${b}`. */
const form = (texts, ...holes) =>
  fc.tuple(...holes).map((fillings) => String.raw({ raw: texts }, ...fillings));

const LEAVES = oneOf(`n n s o o o p p xs xs set nil nope this missing 0 1 2 "" "k" null undefined -1
  true 1n /x/ tick() tick() boom()`);
const KEYS = oneOf("self self self v v m m list nil trap none");
const DOTS = oneOf(". . ?.");
const BINARY = oneOf("+ - * === !== == < >= & in instanceof && && || || ?? ,");

function expressions({ isAsync }) {
  return fc.letrec((tie) => {
    const any = tie("any");
    const args = fc
      .array(fc.oneof(any, any, form`...${tie("list")}`), { maxLength: 2 })
      .map(String);
    const link = fc.oneof(
      { weight: 5, arbitrary: form`${DOTS}${KEYS}` },
      { weight: 2, arbitrary: form`${DOTS}m${oneOf("( ( ?.(")}${args})` },
      form`${DOTS}list${DOTS}${oneOf("pop shift push reverse")}(${args})`,
      form`${oneOf("[ ?.[")}${any}]`,
    );
    const links = fc.array(link, { minLength: 1, maxLength: 4 }).map((all) => all.join(""));
    const target = fc.oneof(oneOf("n s o.v p.v xs[0]"), form`o[${any}]`);
    const callback = fc.oneof(
      form`(n) => (${tie("sync")})`,
      oneOf("tick boom o.m p.m nope"),
      form`function (n) { if (${tie("sync")}) return n; return (${tie("sync")}); }`,
    );
    const chain = form`${fc.oneof(oneOf("o o p nil"), form`(${any})`)}${links}`;
    return {
      list: fc.oneof(oneOf("xs set o.list p"), form`[${any}]`),
      // A callback cannot await, and is kept small so that the expression is.
      sync: fc.oneof(
        LEAVES,
        form`${LEAVES} ${BINARY} o${DOTS}${KEYS}${DOTS}${KEYS}`,
        form`${oneOf("tick() o.m() p.m() xs.pop()")} ${oneOf("&& ||")} ${LEAVES}`,
      ),
      any: fc.oneof(
        { depthSize: "small", maxDepth: 4, withCrossShrink: true },
        LEAVES,
        { weight: 4, arbitrary: chain },
        { weight: 4, arbitrary: form`((${any}) ${BINARY} (${any}))` },
        form`(${oneOf("! - + typeof void")} (${any}))`,
        form`(${any} ? ${any} : ${any})`,
        form`(${target} ${oneOf("= += ||= &&= ??=")} ${any})`,
        form`(${target}${oneOf("++ --")})`,
        form`(delete ${chain})`,
        form`(${chain})(${args})`,
        form`${oneOf("tick o.m p.m set.add set.delete xs.splice")}(${args})`,
        form`new Thing(${args})`,
        form`${oneOf("xs o.list")}.${oneOf("every some find map")}(${callback})`,
        form`[${args}]`,
        form`({ n, k: ${any}, [${any}]: () => 0, ...${any} })`,
        // The comma keeps the parentheses, without which V8 rejects `f(a += 1, [b] = c)`.
        form`(tick(), [n, s = ${any}] = ${tie("list")})`,
        form`${fc.constantFrom("o.m", "tick", "")}\`a\${${any}}\${${any}}\``,
        ...(isAsync ? [{ weight: 3, arbitrary: form`(await later(${any}))` }] : []),
      ),
    };
  }).any;
}

module.exports = { expressions };

const { assert, equal, rescuing } = require("babel-plugin-wrong/runtime");

function compile() {
  const { COMPILERS } = require("../test/support/compilers");
  return COMPILERS.babel("assert(() => equal(first, second));", { globals: ["assert"] });
}

// Child processes inherit the code. The memory that Babel frees would hide a small case's own.
const code = (process.env.FAILING_CLAIM ??= compile());
const claim = new Function("assert", "equal", "first", "second", code);

/** Fails `equal` on two values, and checks that a whole report arrived within its limit. */
function failEqual(first, second) {
  const { message } = rescuing(() => claim(assert, equal, first, second));
  const isWhole =
    /^ {4}.*\b(first|found|lines differ)\b/m.test(message) && !/formatter|could not/.test(message);
  if (!isWhole || message.length >= 8000) throw new Error(`A faulty report:\n${message}`);
}

module.exports = { failEqual };

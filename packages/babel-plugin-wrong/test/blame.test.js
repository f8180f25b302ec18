// Which part a report names when a claim throws. These claims are rewritten by the preset.
const { rescuing } = require("babel-plugin-wrong/runtime");

const boom = () => {
  throw new Error("boom");
};
const order = { lines: [{ price: 1 }, null], customer: undefined };
const trap = { [Symbol.iterator]: boom };

const blamed = (run) =>
  rescuing(run)
    .message.match(/\S.* raises/g)
    .at(-1);

test.each([
  ["boom()", () => assert(() => order.lines.length + boom() > 0)],
  ["order.customer.name", () => assert(() => order.customer.name.length > 0)],
  ["order.customer.greet(boom())", () => assert(() => order.customer.greet(boom()) > 0)],
  ["boom()", () => assert(() => order.lines.includes(boom()))],
  ["boom()", () => assert(() => (order.customer ? order.lines : boom()))],
  ["line.price", () => assert(() => order.lines.every((line) => line.price > 0))],
  // eslint-disable-next-line no-undef -- it is missing on purpose
  ["missing", () => assert(() => order.lines.length === missing)],
  // The spread threw, and not the call after it. When unsure, the report names the enclosing part.
  ["Math.max(...trap, boom())", () => assert(() => Math.max(...trap, boom()) > 0)],
])("%s, in claim %#", (label, run) => {
  expect(blamed(run)).toBe(`${label} raises`);
});

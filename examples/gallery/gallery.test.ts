// Every test here fails on purpose.
import { closeTo, contains, equal, eventually, softly } from "wrong-jest";
import { fetchStock, fullCart } from "./shop";

test("the two sides, and their context", () => {
  const cart = { total: 38, items: ["tea", "jam"] };
  const due = 42;
  assert(() => cart.total === due);
});

test("the characters that differ", () => {
  const label = "2 jars of strawberry jam, 340 g";
  assert(() => label === "2 jars of raspberry jam, 370 g");
});

test("the lines that differ", () => {
  const receipt = fullCart().receipt();
  const wanted = "Corner Shop\n2 x tea at 4\n1 x jam at 3\nTotal: 11";
  assert(() => receipt === wanted);
});

test("arrays, lined up", () => {
  const aisles = ["tea", "jam", "rice", "salt"];
  assert(() => equal(aisles, ["tea", "rice", "sugar"]));
});

test("the path to a difference", () => {
  const order = { id: 7, to: { city: "Oslo", zip: "0150" }, tags: new Set(["gift"]) };
  assert(() => equal(order, { id: 7, to: { city: "Oslo", zip: 150 }, tags: new Set() }));
});

test("several differences", () => {
  const { lines } = fullCart();
  const restocked = lines.map((line) => ({ ...line, quantity: 5 }));
  assert(() => equal(lines, restocked));
});

test("a reply, with its body", () => {
  const reply = {
    status: 422,
    headers: new Map(Array(40).entries()),
    body: { error: "no address" },
  };
  assert(() => reply.status === 201);
});

test("the element that broke the rule", () => {
  const { lines } = fullCart();
  assert(() => lines.every((line) => line.quantity > 0));
});

test("the closest call of a mock", () => {
  const send = jest.fn();
  for (const to of ["ann", "bob", "eve"]) send(to, { retries: to.length - 1 });
  assert(() => contains(send.mock.calls, ["bob", { retries: 3 }]));
});

test("the text that came nearest", () => {
  const receipt = fullCart().receipt();
  assert(() => receipt.includes("2 x Tea at 4"));
});

test("the part that threw", () => {
  const customer = JSON.parse('{ "id": 41, "address": { "city": "Oslo" } }');
  assert(() => customer.adress.city === "Oslo");
});

// The .wrong file beside this one turns explain_expect on.
test("an expect, unchanged, with its parts", () => {
  const { lines } = fullCart();
  expect(lines.every((line) => line.quantity > 0)).toBe(true);
});

test("a queue as it was before it changed", () => {
  const queue = ["pack", "ship"];
  assert(() => queue.shift() === "ship");
});

test("what was awaited", async () => {
  const item = "jam";
  await deny("the shelf is empty", async () => (await fetchStock(item)) === 0);
});

test("the last try", async () => {
  const parcel = { status: "packed" };
  await eventually(() => parcel.status === "shipped", { timeout: 100 });
});

test("several failures at once", () => {
  const vat = 0.25 * fullCart().total;
  const codes = ["SPRING"];
  const wanted = ["SPRING"];
  softly(() => {
    assert(() => closeTo(vat, 2.01));
    assert(() => codes === wanted);
  });
});

test("a claim that could never fail", () => {
  const user = { isAdmin: () => false };
  assert(() => user.isAdmin);
});

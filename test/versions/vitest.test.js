// The oldest Vitest and the newest. test/set-ups covers the locked one.
const { BASKET, copyExample, npmTest, timesShown } = require("../support/example");
const { WARNING, describeWith, others } = require("./installed");

const SOURCE = `import { assert, eventually } from "babel-plugin-wrong/runtime";
import { expect, test, vi } from "vitest";
const shop = { tea: 0, jam: 0, salt: 0 };
test("counts", () => { expect.assertions(1); assert(() => true); });
test("waits", { timeout: 600 }, () => eventually(() => shop.tea > 1));
test("forgets", () => { assert(async () => shop.jam > 1); });
test("expects", () => expect(shop.salt > 1).toBe(true));
test("mocks", () => { const order = vi.fn(); order("tea"); assert(() => order.mock.calls.length === 2); });
test("is indirect", () => [assert][0](() => false));`;

describeWith("vitest")("Vitest", () => {
  test("explains each kind of failure, and warns of nothing", () => {
    const project = copyExample("vitest", {
      ".wrong": "explain_expect",
      "test/own.test.js": SOURCE,
    });
    const { output } = npmTest(project);
    expect(output).toMatch(/Tests +6 failed \| 2 passed/);
    expect(timesShown(output, BASKET.message)).toBeGreaterThan(0);
    for (const part of ["shop.tea is 0", "not awaited", "shop.salt is 0", "need a direct call"]) {
      expect(output).toContain(part);
    }
    expect(output).toContain('order was called once, with ("tea")');
    expect(output).not.toContain("calls.length is");
    expect(output).not.toMatch(WARNING);
  });

  if (parseInt(others.vitest) > 4) require("../set-ups/builds-vitest.test");
});

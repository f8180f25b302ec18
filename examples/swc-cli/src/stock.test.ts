// Written for node:assert, and not edited. The nodeAssert option adds the parts.
import assert from "node:assert/strict";
import { test } from "node:test";

const stock: Record<string, number> = { tea: 3, jam: 0 };

test("has tea", () => {
  assert(stock.tea > 0);
});

test("has jam", () => {
  assert.ok(stock.jam > 0);
});

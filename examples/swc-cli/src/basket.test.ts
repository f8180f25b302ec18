import { test } from "node:test";
import { assert } from "swc-plugin-wrong/runtime";

interface Basket {
  items: string[];
  total: number;
}

const basket: Basket = { items: ["tea", "jam"], total: 7 };

test("holds tea", () => {
  assert(() => basket.items.includes("tea"));
});

test("ships free", () => {
  assert(() => basket.total >= 10);
});

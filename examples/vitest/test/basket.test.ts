import { assert } from "babel-plugin-wrong/runtime";
import { expect, test } from "vitest";

interface Basket {
  items: string[];
  total: number;
}

const basket: Basket = { items: ["tea", "jam"], total: 7 };

test("holds tea", () => {
  expect.assertions(1);
  assert(() => basket.items.includes("tea"));
});

test("ships free", () => {
  assert(() => basket.total >= 10);
});

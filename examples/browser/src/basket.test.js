import { assert } from "babel-plugin-wrong/runtime";
import { test } from "./harness.js";

const basket = { items: ["tea", "jam"], total: 7 };

test("holds tea", () => {
  assert(() => basket.items.includes("tea"));
});

test("ships free", () => {
  assert(() => basket.total >= 10);
});

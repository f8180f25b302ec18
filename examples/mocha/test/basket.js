const { assert } = require("babel-plugin-wrong/runtime");

describe("a basket", () => {
  const basket = { items: ["tea", "jam"], total: 7 };

  it("holds tea", () => {
    assert(() => basket.items.includes("tea"));
  });

  it("ships free", () => {
    assert(() => basket.total >= 10);
  });
});

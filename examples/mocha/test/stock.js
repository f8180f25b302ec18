// Written for node:assert, and not edited. The node_assert setting in .wrong adds the parts.
const assert = require("node:assert");

describe("the stock", () => {
  const stock = { tea: 3, jam: 0 };

  it("has tea", () => {
    assert(stock.tea > 0);
  });

  it("has jam", () => {
    assert.ok(stock.jam > 0);
  });
});

const { rescuing } = require("babel-plugin-wrong/runtime");
const { state } = require("../dist/runtime/shared/state");

test("a failure still arrives when the report code cannot load", () => {
  jest.spyOn(state.host, "loadReports").mockImplementation(() => {
    throw new Error("no disk");
  });
  const n = 1;
  const { message } = rescuing(() => assert("why\x1b", () => n === 2));
  expect(message).toBe("why : Expected n === 2\n(Wrong could not write its report: no disk)");
});

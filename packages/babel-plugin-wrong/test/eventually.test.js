const { execFileSync } = require("node:child_process");

// In a process of its own, because Jest starts timers at any moment.
test("eventually leaves no timer behind, however it ends", () => {
  const script = `
    const { eventually } = require("babel-plugin-wrong/runtime");
    const timers = () => process.getActiveResourcesInfo().filter((name) => name === "Timeout").length;
    const counts = [];
    async function count(verdict) {
      const during = timers();
      await verdict.catch(() => {});
      // A timer is still listed while its own callback runs.
      await new Promise(setImmediate);
      counts.push([during > 0, timers()]);
    }
    (async () => {
      await count(eventually(async () => true, { timeout: 9000 }));
      await count(eventually(() => false, { timeout: 10, delay: 9000 }));
      await count(eventually(() => new Promise(() => {}), { timeout: 10 }));
      console.log(JSON.stringify(counts));
    })();`;
  const printed = execFileSync(process.execPath, ["-e", script], {
    cwd: __dirname,
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toEqual([
    [true, 0],
    [true, 0],
    [true, 0],
  ]);
});

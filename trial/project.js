// The project under trial, and its place in the work folder.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { basename, join, resolve, sep } = require("node:path");

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Trials may run side by side. Each takes the first folder that no running trial holds. */
function takeSlot(work) {
  for (let number = 1; ; number++) {
    const slot = join(work, `slot-${number}`);
    const lock = join(slot, "pid");
    fs.mkdirSync(slot, { recursive: true });
    try {
      if (fs.existsSync(lock) && !isRunning(Number(fs.readFileSync(lock)))) fs.rmSync(lock);
      fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    } catch (error) {
      if (error.code === "EEXIST" || error.code === "ENOENT") continue;
      throw error;
    }
    process.on("exit", () => fs.rmSync(lock, { force: true }));
    return fs.realpathSync(slot);
  }
}

function openProject(path, workRoot = join(tmpdir(), "wrong-trials")) {
  const runner = ["vitest", "jest"].find((name) => fs.existsSync(join(path, "node_modules", name)));
  if (!runner) throw new Error(`${path} has neither Jest nor Vitest. Install its packages first.`);
  const dir = fs.realpathSync(path);
  const git = (...args) => {
    const { status, stdout } = spawnSync("git", args, { cwd: dir, maxBuffer: Infinity });
    if (status !== 0) throw new Error(`${path} must be a git checkout, with a commit.`);
    return String(stdout).trim();
  };
  const commit = git("rev-parse", "HEAD");
  const changes = git("diff", "HEAD") + git("ls-files", "--others", "--exclude-standard");
  const state = createHash("sha1").update(commit).update(changes).digest("hex");
  const name = basename(dir);
  const work = resolve(workRoot, name);
  if ((work + sep).startsWith(dir + sep)) {
    throw new Error(`The work folder ${work} lies in the project. Name another with --work.`);
  }
  return { dir, name, runner, commit, state, work, slot: takeSlot(work) };
}

module.exports = { openProject };

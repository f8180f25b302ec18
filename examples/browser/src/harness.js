// The least that a test runner can be: it runs tests in turn, and writes each result to the page.
const results = document.getElementById("results");
let queue = Promise.resolve();
let unfinished = 0;

export function test(name, run) {
  unfinished++;
  queue = queue
    .then(run)
    .then(
      () => results.append(`ok - ${name}\n`),
      (error) => results.append(`not ok - ${name}\n${error.stack}\n`),
    )
    .then(() => --unfinished === 0 && results.append("done\n"));
}

// What Wrong reads of the runner's private state differs from one version of Jest to the next.
require("../support/runner-state").testRunnerState();

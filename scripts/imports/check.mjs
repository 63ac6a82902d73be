// Fails on an import cycle, or on an import that violates the layout. An optional argument is the
// root of another project to check.
import { root } from "../run.mjs";
import { findProblems } from "./problems.mjs";

const problems = findProblems(process.argv[2] ?? root);
if (problems.length > 0) {
  console.error(`${problems.join("\n")}\n\nThe layout is in scripts/imports/layout.mjs.`);
  process.exitCode = 1;
} else {
  console.log("The imports follow the layout, with no circle.");
}

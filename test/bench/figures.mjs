export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];

export const median = (values) => percentile(values, 0.5);

/** Milliseconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs the measurements in turns, so that a slow moment of the machine hits them all. */
export async function inTurns(rounds, measurements) {
  const results = Object.fromEntries(Object.keys(measurements).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measurements))
      results[name].push(await measure(round));
  }
  return results;
}

/** Prints a figure beside its target. A miss fails the run. */
export function report(what, value, { least, most, detail = "" } = {}) {
  const isMet = (least === undefined || value >= least) && (most === undefined || value <= most);
  const target =
    least === undefined ? most !== undefined && `at most ${most}` : `at least ${least}`;
  const verdict = target ? `${target}: ${isMet ? "met" : "NOT MET"}` : "";
  const shown = Number.isInteger(value) ? `${value}` : value.toFixed(2);
  console.log(`  ${what.padEnd(50)}${shown.padStart(7)}  ${verdict.padEnd(22)}${detail}`.trimEnd());
  if (!isMet) process.exitCode = 1;
}

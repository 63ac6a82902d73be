/** @typedef {import("./read.mjs").Import} Import */

/**
 * The two files or folders, side by side in one folder, that an import leads between. Any circle
 * of files is a circle of such neighbours too, so one search finds both kinds.
 * @param {Import} edge
 * @returns {[string, string]}
 */
function siblings({ from, to }) {
  const [source, target] = [from.split(/(?<=\/)/), to.split(/(?<=\/)/)];
  const depth = source.findIndex((name, index) => name !== target[index]) + 1 || source.length;
  return [source.slice(0, depth).join(""), target.slice(0, depth).join("")];
}

/**
 * @param {Import[]} imports
 * @returns {string[]} each circle, with an import for each of its steps
 */
export function findCycles(imports) {
  /** @type {Map<string, Map<string, Import>>} */
  const graph = new Map();
  for (const edge of imports.filter(({ isPackage }) => !isPackage)) {
    const [source, target] = siblings(edge);
    graph.set(source, (graph.get(source) ?? new Map()).set(target, edge));
  }

  /** @type {string[]} */
  const cycles = [];
  const visited = new Set();
  /**
   * @param {string} name
   * @param {{ name: string, edge: Import }[]} trail the steps that led here
   */
  function visit(name, trail) {
    const start = trail.findIndex((step) => step.name === name);
    if (start >= 0) cycles.push(describe(trail.slice(start), name));
    if (visited.has(name)) return;
    visited.add(name);
    for (const [next, edge] of graph.get(name) ?? []) visit(next, [...trail, { name, edge }]);
  }
  for (const name of graph.keys()) visit(name, []);
  return cycles;
}

/**
 * @param {{ name: string, edge: Import }[]} steps
 * @param {string} end
 */
const describe = (steps, end) =>
  [
    `A circle: ${steps.map(({ name }) => name).join(" -> ")} -> ${end}`,
    ...steps.map(({ edge }) => `  ${edge.from} imports ${edge.to}`),
  ].join("\n");

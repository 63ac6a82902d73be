/** @typedef {import("./read.mjs").Import} Import */

/**
 * Returns the two sibling files or folders that an import connects. Every cycle between files is
 * also a cycle between such siblings, so one search finds both file and folder cycles.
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
 * @returns {string[]} a description of each cycle, with one import for each step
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

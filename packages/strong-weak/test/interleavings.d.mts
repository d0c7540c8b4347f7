export interface Graph {
  links: number[][];
  roots: number[];
  past: number;
}

export function allGraphs(nodeCount: number, slotCount: number): Iterable<Graph>;
export function randomGraphs(seed: number, count: number, nodeCount: number): Iterable<Graph>;
export function checkAll(graphs: Iterable<Graph>, threadCount: number): Record<string, number>;

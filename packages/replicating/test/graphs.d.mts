export function checkAllGraphs(count: number, selfEdges: boolean): number;

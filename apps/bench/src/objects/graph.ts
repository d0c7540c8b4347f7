import { type StructSchema, struct, type VectorSchema, vector } from '@tricolor/objects';
import { timeOf } from '../measure/time-of';
import { randomSource, scaled } from '../workloads/workload';
import { openStore, type Side } from './sides';

const EDGES_PER_VERTEX = 8;
const PASSES = 10;

type VertexSchema = StructSchema<{ weight: 'f64'; out: () => VectorSchema<VertexSchema> }>;
const Vertex: VertexSchema = struct('Vertex', { weight: 'f64', out: () => vector(Vertex) });

interface PlainVertex {
  weight: number;
  out: PlainVertex[];
}

/** What the traversal needs, of either kind of graph. */
interface Graph {
  forEach(visit: (vertex: { weight: number; out: Iterable<{ weight: number }> }) => void): void;
}

/** Adds to the vertex at the end of every edge of a random graph. */
export async function runGraph({ isOurs, scale }: Side): Promise<{ edgeNs: number; sum: number }> {
  const count = scaled(50_000, scale);
  const random = randomSource(1);
  const plain = Array.from({ length: count }, (): PlainVertex => ({ weight: 0.5, out: [] }));
  for (const { out } of plain) while (out.length < EDGES_PER_VERTEX) out.push(plain[random(count)]);
  const graph: Graph = isOurs ? openStore().store.create(vector(Vertex), plain) : plain;
  const ms = await timeOf(() => {
    for (let pass = 0; pass < PASSES; pass++) {
      graph.forEach((vertex) => {
        for (const neighbour of vertex.out) neighbour.weight += 0.25;
      });
    }
  });
  let sum = 0;
  graph.forEach(({ weight }) => {
    sum += weight * weight;
  });
  return { edgeNs: (1e6 * ms) / (PASSES * count * EDGES_PER_VERTEX), sum };
}

import { availableParallelism } from 'node:os';
import { trialLauncher } from '../launch-trial';
import { type Findings, type Paper, type PaperOptions, showRange, showTimes } from '../paper';
import { GRAPH_NAMES, type GraphName } from './graphs';
import { type Sample, trials } from './trials';

const launch = trialLauncher<typeof trials>('strong-weak');

const SIZES = [1e3, 1e4, 1e5, 1e6];
/** Constant means that the most steps per edge are within this factor of the fewest. */
const CONSTANT_WITHIN = 1.1;
const RING_EDGES = 1.8e6;
const WANTED_SPEEDUP = 1.5;

const scaled = (edges: number, scale: number): number => Math.max(16, Math.round(edges * scale));
const nsPerEdge = ({ ms, edges }: Sample): number => (ms * 1e6) / edges;

/** Figure 9. */
function linearity(options: PaperOptions): Findings {
  const sizes = SIZES.map((edges) => scaled(edges, options.scale));
  const results = GRAPH_NAMES.map((graph) => {
    const [ours, recycler] = ['strong-weak', 'rc-recycler'].map((collector) =>
      launch('sizes', { collector, graph, sizes, rounds: options.rounds }),
    );
    return { graph, ours, recycler, steps: ours.map(({ counters, edges }) => counters.steps / edges) };
  });
  return {
    tables: [
      {
        title: 'Figure 9: the cost of collection for each edge',
        columns: ['Graph', 'Edges', 'Steps', 'strong-weak, ns', 'rc-recycler, ns'],
        rows: results.flatMap(({ graph, ours, recycler, steps }) =>
          ours.map((sample, i) => [
            graph,
            String(sample.edges),
            steps[i],
            nsPerEdge(sample),
            nsPerEdge(recycler[i]),
          ]),
        ),
      },
    ],
    claims: results.map(({ graph, steps }) => ({
      claim: `Steps per edge are constant, within 10%: ${graph}`,
      paper: 'constant',
      ours: showRange(steps, (value) => value.toFixed(2)),
      holds: Math.max(...steps) <= CONSTANT_WITHIN * Math.min(...steps),
    })),
  };
}

/** Figures 7 and 8. The numbers of threads take turns, so a slow spell of the machine hits them alike. */
function scaling({ scale, rounds }: PaperOptions): Findings {
  const counts = [1, 2, 4, 8, 16].filter((threads) => threads <= Math.max(2, availableParallelism()));
  const measure = (graph: GraphName): Sample[] => {
    const best: Sample[] = [];
    for (let round = 0; round < rounds; round++) {
      for (const [i, threads] of counts.entries()) {
        const sample = launch('threads', { threads, graph, edges: scaled(RING_EDGES, scale) });
        if (round === 0 || sample.ms < best[i].ms) best[i] = sample;
      }
    }
    return best;
  };
  const graphs: GraphName[] = ['separate rings', 'linked rings'];
  const samples = graphs.map(measure);
  const [separate, linked] = samples.map(([one, two]) => one.ms / two.ms);
  return {
    tables: graphs.map((graph, i) => ({
      title: `Figure ${7 + i}: ${graph}, with ${samples[i][0].edges} edges`,
      columns: ['Collector threads', 'ms', 'Speedup', 'Steps by helpers, %', 'Merges'],
      rows: samples[i].map(({ ms, counters }, row) => [
        String(counts[row]),
        ms,
        samples[i][0].ms / ms,
        (100 * counters.helperSteps) / counters.steps,
        String(counters.merges),
      ]),
    })),
    claims: [
      {
        claim: `Separate rings are at least ${WANTED_SPEEDUP} times as fast on two threads`,
        paper: 'about 2x',
        ours: showTimes(separate),
        holds: separate >= WANTED_SPEEDUP,
      },
      {
        claim: 'Linked rings are faster on two threads',
        paper: 'under 2x',
        ours: showTimes(linked),
        holds: linked > 1,
      },
    ],
  };
}

export const strongWeakPaper: Paper = {
  title: 'Brandt, Krishnan, Sharma and Busch: Concurrent, Parallel Garbage Collection in Linear Time',
  trials,
  rerun: (options): Findings[] => [linearity(options), scaling(options)],
};

/* Version 1 of the results format. A later version must still open the files in `test/fixtures`. */
import { z } from 'zod';
import { FAILURES } from '../measure/job';
import { isPauseHistogram } from '../statistics/pause-histogram';

export const FORMAT = 'tricolor-results';
export const VERSION = 1;

const amount = z.number().nonnegative();
const positive = z.number().positive();
const share = z.number().min(0).max(1);

/** What one process measured. */
const sample = z.object({
  result: z.number(),
  runsMs: z.array(amount).min(1),
  timeMs: amount,
  mutatorMs: amount,
  collectorMs: amount,
  cpuMs: amount,
  coldMs: amount,
  maxPauseMs: amount,
  allocatedBytes: amount.nullable(),
  markCons: amount.nullable(),
  fragmentation: share.nullable(),
  footprintBytes: amount.nullable(),
  peakBytes: amount,
  /** JSON has null for a counter that is not finite. */
  counters: z.record(z.string(), z.number().nullable()).optional(),
  pauses: z.string().refine(isPauseHistogram, 'It is not a compressed HDR histogram'),
  utilisation: z.array(z.object({ windowMs: positive, minimum: share, bounded: share })),
});

/** One collector on one workload in one heap size. */
const cell = z
  .object({
    workload: z.string(),
    collector: z.string(),
    heapBytes: positive,
    heapFactor: positive.optional(),
    smallestHeapBytes: positive.optional(),
    scale: positive,
    seed: z.int(),
    rounds: z.int().positive(),
    warmup: z.int().nonnegative(),
    repetitions: z.int().positive(),
    status: z.enum(['ok', 'pending', ...FAILURES]),
    message: z.string().optional(),
    samples: z.array(sample),
    occupancy: z.array(z.tuple([amount, amount])).optional(),
  })
  .refine(({ status, samples }) => status !== 'ok' || samples.length > 0, 'A cell that is ok needs samples');

const origin = z.object({
  createdAt: z.string(),
  machine: z.object({ cpu: z.string(), cores: z.int(), memoryBytes: amount, os: z.string() }),
  versions: z.object({ tricolor: z.string(), node: z.string(), v8: z.string() }),
});

export const measurements = origin.extend({ command: z.string(), cells: z.array(cell) });

export const study = origin.extend({
  title: z.string(),
  command: z.string(),
  scale: positive,
  tables: z.array(
    z.object({
      title: z.string(),
      columns: z.array(z.string()),
      rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
    }),
  ),
  claims: z.array(z.object({ claim: z.string(), paper: z.string(), ours: z.string(), holds: z.boolean() })),
});

export type Sample = z.infer<typeof sample>;
export type Cell = z.infer<typeof cell>;
export type Origin = z.infer<typeof origin>;
export type Measurements = z.infer<typeof measurements>;
export type Study = z.infer<typeof study>;

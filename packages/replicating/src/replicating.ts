import { byWork, checkPacing, type Pacing } from '@tricolor/cycle';
import { type Collector, InvalidArgumentError } from '@tricolor/heap';
import { checkBoolean, checkInteger, checkNumber, checkOptions, type Plan } from '@tricolor/heap/collector';
import { crewOf, withCrew } from '@tricolor/threads/collector';
import { MAX_GUESS_CYCLES } from './header';
import { helperScript } from './helper-script';
import { ReplicatingPlan } from './replicating-plan';

/** The options of `replicating`. */
export interface ReplicatingOptions {
  /** The default, 2, adds a collector thread to the program's. With 1, the mutators replicate in slices as they allocate. */
  threads?: 1 | 2;
  /** Whether collections find the pure objects. Default: true. */
  purity?: boolean;
  /** An object counts as immutable at the nth collection after its last write, from 1 to 6. Default: no guessing. */
  guessAfter?: number;
  /** A cycle starts when this share of the room that the last one left is still free. With 1, one is always running. Default: 0.4, or 0.5 by time. */
  headroom?: number;
  /** When the mutators take turns at the replication. Default: `byWork({ sliceBytes: 65536 })`. */
  pacing?: Pacing;
}

/** Replicating a word takes several times as long as marking it, so the usual slice is smaller. */
const SLICE_BYTES = 2 ** 16;

/** Concurrent replication by pointer reversal, which finds the pure objects as it goes. It cannot pin. */
export function replicating(options: ReplicatingOptions = {}): Collector {
  const {
    threads = 2,
    purity = true,
    guessAfter,
    headroom = options.pacing?.clock ? 0.5 : 0.4,
    pacing = byWork({ sliceBytes: SLICE_BYTES }),
  } = checkOptions('replicating', options, ['threads', 'purity', 'guessAfter', 'headroom', 'pacing']);
  checkInteger('threads', threads, 1, 2);
  checkBoolean('purity', purity);
  checkNumber('headroom', headroom, 0, 1);
  if (guessAfter !== undefined) {
    checkInteger('guessAfter', guessAfter, 1, MAX_GUESS_CYCLES);
    if (!purity)
      throw new InvalidArgumentError('guessAfter needs the analysis that purity: false turns off.');
  }
  const settings = { threads, purity, guessAfter, headroom, pacing: checkPacing(pacing) };
  return withCrew(crewOf(threads, helperScript, { purity, guessAfter }), {
    name: 'replicating',
    capabilities: { moves: true, pins: false, cycles: true, threads: true, compacts: true },
    extraWords: 1,
    create: (host, crew): Plan => new ReplicatingPlan(host, crew, settings),
  });
}

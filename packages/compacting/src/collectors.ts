import { type BlockPool, type SpaceCollector, spaceCollector } from '@tricolor/allocators';
import { type Crew, checkOptions, type Space } from '@tricolor/heap/collector';
import type { ThreadCount } from '@tricolor/threads';
import { crewOf } from '@tricolor/threads/collector';
import { CompressorSpace } from './compressor-space';
import { helperScript } from './helper-script';
import { Lisp2Space } from './lisp2-space';
import { ParallelCompressorSpace } from './parallel-compressor-space';
import { ThreadedSpace } from './threaded-space';
import { TwoFingerSpace } from './two-finger-space';

type NoOptions = Record<string, never>;

/** The options of `compressor`. */
export interface CompressorOptions {
  /** The threads that collect, the mutator's own among them. Default: 1. */
  threads?: ThreadCount;
}

function compactor(
  name: string,
  options: NoOptions,
  Kind: new (pool: BlockPool) => Space,
  extraWords = 0,
): SpaceCollector {
  checkOptions(name, options, []);
  return spaceCollector({
    name,
    moves: true,
    pins: false,
    threads: true,
    isPackable: true,
    extraWords,
    createSpace: (pool): Space => new Kind(pool),
  });
}

/** Edwards's two-finger compaction within each size class (handbook 3.1). It does not keep allocation order. */
export function twoFinger(options: NoOptions = {}): SpaceCollector {
  return compactor('two-finger', options, TwoFingerSpace);
}

/** Sliding compaction in three passes, with a forwarding word in each object (handbook 3.2). */
export function lisp2(options: NoOptions = {}): SpaceCollector {
  return compactor('lisp2', options, Lisp2Space, 1);
}

/** Jonkers's sliding compaction in two passes, which threads the references to an object on its header (handbook 3.3). */
export function threaded(options: NoOptions = {}): SpaceCollector {
  return compactor('threaded', options, ThreadedSpace);
}

/** Sliding compaction in one pass, which computes addresses from the marks and an offset table (handbook 3.4). */
export function compressor(options: CompressorOptions = {}): SpaceCollector {
  const { threads = 1 } = checkOptions('compressor', options, ['threads']);
  const createCrew = crewOf(threads, helperScript, options);
  const serial = compactor('compressor', {}, CompressorSpace);
  if (createCrew === undefined) return serial;
  const createSpace = (pool: BlockPool, crew?: Crew): Space =>
    new ParallelCompressorSpace(pool, crew as Crew);
  return spaceCollector({
    ...serial.space,
    name: 'parallel-compressor',
    isPackable: true,
    createCrew,
    createSpace,
  });
}

import { type BlockPool, type SpaceCollector, spaceCollector } from '@tricolor/allocators';
import { checkOptions, type Space } from '@tricolor/heap/collector';
import { CompressorSpace } from './compressor-space';
import { Lisp2Space } from './lisp2-space';
import { ThreadedSpace } from './threaded-space';
import { TwoFingerSpace } from './two-finger-space';

type NoOptions = Record<string, never>;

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
export function compressor(options: NoOptions = {}): SpaceCollector {
  return compactor('compressor', options, CompressorSpace);
}

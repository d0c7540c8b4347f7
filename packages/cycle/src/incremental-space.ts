import type { BlockPool, SpaceDeclaration } from '@tricolor/allocators';
import type { Ref } from '@tricolor/heap';
import { type BasicSpace, checkPart, type SharedPolicy } from '@tricolor/heap/collector';
import type { HelperCrew, HelperScript } from '@tricolor/threads/collector';

/**
 * A space that is collected while the program runs. A cycle calls `prepare`, traces with `sharedPolicy`, calls
 * `release`, and then calls `sweep` until nothing is left. An object that is allocated between `prepare` and `release`
 * must count as alive, either because it is born marked or because its page has another owner than the policy's.
 */
export interface IncrementalSpace extends BasicSpace {
  /**
   * A helper may find a new object in a slot before it can see that object's header or mark, so the policy should
   * follow only what was white in `prepare`. One that moves objects must have `onWatched`, as `Evacuator` does. The
   * plan sets it, and the policy calls it for each copy of an object with `WATCHED`.
   */
  readonly sharedPolicy: SharedPolicy & { onWatched?: ((from: Ref, to: Ref) => void) | null };
  /** In the pause that starts a cycle: makes every object white. The last sweep has ended. */
  prepare(): void;
  /**
   * In the pause that ends the trace, which has found `tracedWords` of the space alive: frees the white objects, or
   * leaves them to `sweep`. The heap grows by what `usedWords` then says, so that should leave them out.
   */
  release(tracedWords: number): void;
  /** The words of the pages that wait to be swept, or are being swept. */
  readonly wordsToSweep?: number;
  /** Sweeps a run, and returns its words, or 0 if none waits. */
  sweep?(): number;
  /** Helpers may call `sweep` too, and mutators do so without the heap's lock. `sweep` and `allocate` must then call `crew.lock` around what they share. */
  readonly sweepsConcurrently?: boolean;
  /** About `usedWords`, for a space in which that is slow. It is read at each safepoint. */
  readonly takenWords?: number;
}

/** What `incrementalCollector` needs to know of a space. One that `moves` needs a read barrier, and can fill half of the heap. */
export interface IncrementalSpaceDeclaration
  extends Pick<SpaceDeclaration, 'name' | 'moves' | 'pins' | 'threads' | 'isPackable' | 'extraWords'> {
  /** Whether `prepare` and `release` take a time that does not grow with the heap. If it does not move objects either, the collector has `capabilities.shortPauses`. */
  readonly shortPauses?: boolean;
  /** The module that a helper runs. Its `serveHelper` gets `scriptOptions` and `threads`, and makes the same collector. */
  readonly script?: URL | HelperScript;
  readonly scriptOptions?: object;
  createIncrementalSpace(pool: BlockPool, crew: HelperCrew): IncrementalSpace;
}

export function createSpace(
  declaration: IncrementalSpaceDeclaration,
  pool: BlockPool,
  crew: HelperCrew,
): IncrementalSpace {
  const space = declaration.createIncrementalSpace(pool, crew);
  const sweeping = (space?.sweep ?? space?.wordsToSweep) !== undefined && {
    sweep: 'function',
    wordsToSweep: 'number',
  };
  const shape = { prepare: 'function', release: 'function', sharedPolicy: 'object', ...sweeping };
  return checkPart(
    `The space ${declaration.name}`,
    space,
    { ...shape, ...(declaration.threads && { flush: 'function' }) },
    'an IncrementalSpace',
  );
}

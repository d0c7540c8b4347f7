import type { Ref } from '@tricolor/heap';
import type { Host, Settlement, TrackedRoots } from '@tricolor/heap/collector';
import type { SharedTrace } from '@tricolor/threads/collector';

/** The pause that starts a marking scans this many pieces of the tracked roots, which for most programs is all. */
const FIRST_PIECES = 16;
/** What the pacer expects of a piece of roots, and of an entry in the tables of weak references. */
const PIECE_WORDS = 256;
const ENTRY_WORDS = 64;
const NO_YOUNG_OBJECTS = { has: (): boolean => false, retain: (): void => {} };

/**
 * What feeds a marking that moves nothing, in a heap with one mutator: first the tracked roots, a piece at a time, and
 * last the weak references, ephemerons, finalizers and hashes, a batch at a time (handbook 11.5, 17.5).
 */
export class MarkingSources {
  readonly roots: TrackedRoots;
  /** It begins once a pause has found no grey object. */
  settlement: Settlement | undefined;
  private unscannedPieces = 0;
  private readonly shade = (obj: Ref): void => void this.trace.keep(obj);

  /** `shadesNew` says if a reference that is put in a root has to be shaded now, as for incremental update. */
  constructor(
    private readonly host: Host,
    private readonly trace: SharedTrace,
    shadesNew: () => boolean,
  ) {
    this.roots = host.roots.track({
      removed: (old): unknown => this.hasRoots && this.shade(old),
      added: (value): unknown => shadesNew() && this.shade(value),
    });
    host.references.sortByAge(NO_YOUNG_OBJECTS);
  }

  get hasRoots(): boolean {
    return this.unscannedPieces > 0;
  }

  get hasWork(): boolean {
    return this.hasRoots || this.settlement?.hasWork === true;
  }

  /** The work that it adds to a marking. */
  get workWords(): number {
    return (
      PIECE_WORDS * Math.max(0, this.roots.pieces - FIRST_PIECES) + ENTRY_WORDS * this.host.references.size
    );
  }

  /** In the first pause, after the changed roots are shaded. Returns `workWords`. */
  begin(): number {
    const { pieces } = this.roots;
    this.unscannedPieces = pieces;
    for (let piece = 0; piece < FIRST_PIECES && this.hasRoots; piece++) this.step();
    return this.workWords;
  }

  /** Does a little of the work that it has, and returns how much. Past the roots, no object may be grey. */
  step(): number {
    return this.hasRoots
      ? this.roots.scan(--this.unscannedPieces, this.shade)
      : (this.settlement?.step() ?? 0);
  }

  /** In a pause, when it has no work and no object is grey: goes on to the next phase, and tells if there was one. */
  moveOn(): boolean {
    const { references } = this.host;
    if (this.settlement === undefined ? references.size === 0 : this.settlement.isDone) return false;
    if (this.settlement === undefined) this.settlement = references.settle(this.trace);
    else this.settlement.seal();
    return true;
  }

  reset(): void {
    this.settlement?.abandon();
    this.settlement = undefined;
    this.unscannedPieces = 0;
  }
}

import { NULL, type Ref } from '@tricolor/heap';
import { type Cell, type Host, IntList, type Liveness } from '@tricolor/heap/collector';
import { LENGTH, pour, SUSPECTS, WATCHED_SUSPECTS } from './group';
import type { Phases } from './phases';
import { strongCount, tailOf } from './tail';

/** The weak tables are searched whole, so between full collections they wait for so large a share of suspects. */
const WATCHED_SHARE = 8;

/**
 * Decides the fate of the objects that weak references, ephemerons, finalizers and hashes know of. They are
 * phantomized only here, inside one pause, so the program never reads a condemned object from a weak reference.
 * The tables are settled between recovery and cleanup, when dead means without a strong count.
 */
export class Verdict implements Liveness {
  readonly youngOnly = false;
  /** Objects with a count of their own that keeps them until the end of a verdict, or the start of the next. */
  readonly kept = new IntList<Ref>();
  /** The watched suspects that the last verdict spared. */
  private readonly spared: Cell;

  constructor(
    private readonly host: Host,
    private readonly phases: Phases,
  ) {
    this.spared = host.memory.cell();
  }

  get suspects(): number {
    return this.host.memory.words[this.phases.counts.group + WATCHED_SUSPECTS + LENGTH] + this.kept.length;
  }

  get isDue(): boolean {
    const fresh = this.suspects - this.spared.value;
    return fresh > 0 && fresh * WATCHED_SHARE >= this.host.references.size;
  }

  /** It needs a pause in which every root is counted. */
  run(): void {
    const { phases, host } = this;
    const { group } = phases.counts;
    this.releaseKept();
    pour(host.memory.words, group + WATCHED_SUSPECTS, group + SUSPECTS);
    phases.judging = true;
    this.drain();
    host.references.process(this);
    this.drain();
    phases.judging = false;
    this.releaseKept();
    this.drain();
    this.spared.value = this.suspects;
  }

  locate(obj: Ref): Ref {
    const { words } = this.host.memory;
    return strongCount(words, tailOf(words, obj)) === 0 ? NULL : obj;
  }

  keep(obj: Ref): Ref {
    if (this.locate(obj) === NULL) this.hold(obj);
    return obj;
  }

  hold(obj: Ref): void {
    this.phases.counts.retain(this.host.memory.words, obj);
    this.kept.push(obj);
  }

  drain(): void {
    this.phases.finish();
  }

  observe(observer: ((obj: Ref) => void) | null): void {
    this.phases.observer = observer;
  }

  isOld(): boolean {
    return false;
  }

  private releaseKept(): void {
    while (this.kept.length > 0) this.phases.counts.release(this.host.memory.words, this.kept.pop());
  }
}

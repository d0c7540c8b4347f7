import type { Host } from '@tricolor/heap/collector';
import type { HelperCrew } from './helper-crew';
import type { Schedule } from './schedule';
import type { SharedTrace } from './shared-trace';

const BATCH_STEPS = 1024;
/** The pause that tries to end marking gives up after so many steps, and leaves the rest to further slices. */
const REMARK_STEPS = 32_768;
/** How long a mutator that owes work waits for a helper to share some. */
const ASSIST_WAIT_MS = 0.2;
/** With fewer grey objects than this, it is not worth waking a helper before the mutator has had a try. */
const FEW_ENTRIES = 64;

/** A marking that goes on while the program runs: on helpers if there are any, and in the mutators' slices. */
export class BackgroundMarking {
  /** `tally` is the policy that adds up the words that this thread marks. */
  constructor(
    private readonly host: Host,
    private readonly crew: HelperCrew,
    readonly trace: SharedTrace,
    private readonly schedule: Schedule,
    private readonly tally: { markedWords: number },
  ) {}

  /** Whether the helpers are idle, and this thread has next to nothing for them. */
  get isNearlyDone(): boolean {
    return this.trace.stack.length < FEW_ENTRIES && this.trace.packets.isQuiet();
  }

  /** Shades the roots, in a pause. */
  shadeRoots(): void {
    const { roots } = this.host;
    for (const obj of roots.pinned()) this.trace.keep(obj);
    roots.update((ref) => this.trace.keep(ref));
  }

  /** A slice of about so many words, and at least one step. Tells if this thread and the helpers have run out of work. */
  mark(words: number): boolean {
    const { trace, tally } = this;
    const { stack, packets } = trace;
    const sharesWork = this.crew.size > 0 || this.host.shared;
    const before = tally.markedWords;
    for (let steps = 0; steps === 0 || (steps < words && tally.markedWords - before < words); ) {
      if (stack.length === 0 && !this.findWork()) break;
      const batch = Math.min(words + 1, BATCH_STEPS);
      steps += sharesWork ? trace.scanAndShare(batch) : trace.scan(batch);
    }
    this.report();
    this.wakeForPackets();
    return stack.length === 0 && packets.isQuiet();
  }

  /** Passes this thread's grey objects to the helpers, if there are any. */
  handOver(): void {
    const { stack, packets } = this.trace;
    if (this.crew.size === 0) return;
    while (stack.length > 0 && packets.put(stack, stack.length));
    this.wakeForPackets();
  }

  /** In a pause, in which the other mutators' grey objects have come to this one: ends marking if little is left. */
  tryToFinish(): boolean {
    if (!this.trace.packets.isQuiet()) return false;
    this.trace.scan(REMARK_STEPS);
    this.report();
    return this.trace.stack.length === 0;
  }

  /** In a pause: ends marking, however long that takes. */
  finish(): void {
    this.host.phase('trace', () => this.trace.finish(() => this.wakeForPackets()));
    this.report();
  }

  /** What a helper does when it is woken. */
  help(): void {
    this.trace.help(() => this.report());
  }

  /** Credits the schedule with what this thread has marked. */
  report(): void {
    this.schedule.noteWork(this.tally.markedWords);
    this.tally.markedWords = 0;
  }

  private wakeForPackets(): void {
    if (this.crew.size > 0 && !this.trace.packets.isEmpty) this.crew.wake();
  }

  private findWork(): boolean {
    const { stack, packets } = this.trace;
    const deadline = performance.now() + ASSIST_WAIT_MS;
    while (!packets.take(stack)) {
      if (packets.isQuiet()) return false;
      if (performance.now() <= deadline) continue;
      this.crew.expectProgress();
      return false;
    }
    return true;
  }
}

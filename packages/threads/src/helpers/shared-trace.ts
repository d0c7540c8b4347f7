import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  endSlot,
  firstSlot,
  IntList,
  type Liveness,
  type Memory,
  OLD,
  PAGE_SHIFT,
  type SharedPolicy,
  sizeOf,
} from '@tricolor/heap/collector';
import { shortRefsOf, shortSizeOf } from '@tricolor/heap/internal';
import { GreyPackets } from './grey-packets';
import type { HelperCrew } from './helper-crew';

const OWNERS = 256;
/** An array is split into pieces of this many slots, which threads can take apart. */
const PIECE_SLOTS = 1024;
/** The steps between two looks at whether other threads want work. */
const BATCH_STEPS = 1024;
/** How long a slice waits for a helper to share some work. */
const ASSIST_WAIT_MS = 0.2;

/**
 * One thread's part in a trace that several carry out, or that is carried out in slices. An entry of its stack is
 * a grey object, or the negated first slot of a piece of an array.
 */
export class SharedTrace implements Liveness {
  readonly youngOnly = false;
  /** The words of the objects that this thread has scanned, for its owner to read and reset. */
  scannedWords = 0;
  /** @internal */
  readonly packets: GreyPackets;
  /** The objects and slots that helpers have scanned, in units of 1,024. */
  private readonly helperBatches: Cell;
  /** By page owner. Objects on other pages count as alive. */
  private readonly policies: (SharedPolicy | null)[] = Array.from({ length: OWNERS }, () => null);

  /** `ownerTable` is the index in `Memory.bytes` of a byte for each page, which chooses the policy with that owner. */
  constructor(
    private readonly memory: Memory,
    private readonly ownerTable: number,
    private readonly condemned: readonly SharedPolicy[],
    private readonly crew: HelperCrew,
    readonly stack = new IntList(),
  ) {
    this.packets = new GreyPackets(memory, crew);
    this.helperBatches = memory.cell();
    this.observe(null);
  }

  /** Whether no work is on offer, and no helper has any. Mutators may still have some on their stacks. */
  isQuiet(): boolean {
    return this.packets.isQuiet();
  }

  counters(): Record<string, number> {
    return { helpers: this.crew.size, helperSteps: this.helperBatches.value * BATCH_STEPS };
  }

  isCondemned(obj: Ref): boolean {
    return this.policyOf(obj) !== null;
  }

  keep(obj: Ref): Ref {
    const policy = this.policyOf(obj);
    return policy === null ? obj : policy.trace(obj, this.memory.words, this.stack);
  }

  /** Keeps an object alive where it is, if nothing has moved it yet. */
  pin(obj: Ref): void {
    const policy = this.policyOf(obj);
    if (policy?.pin) policy.pin(obj, this.stack);
    else this.keep(obj);
  }

  locate(obj: Ref): Ref {
    const policy = this.policyOf(obj);
    return policy === null ? obj : policy.locate(obj);
  }

  isOld(obj: Ref): boolean {
    return (this.memory.words[obj] & OLD) !== 0;
  }

  observe(observer: ((obj: Ref) => void) | null): void {
    for (const policy of this.condemned) {
      this.policies[policy.owner] =
        observer === null
          ? policy
          : {
              owner: policy.owner,
              locate: (obj): Ref => policy.locate(obj),
              trace(obj, words, grey): Ref {
                observer(obj);
                return policy.trace(obj, words, grey);
              },
            };
    }
  }

  /** Empties this thread's stack, with no help. */
  drain(): void {
    while (this.stack.length > 0) this.scan(BATCH_STEPS);
  }

  /** For a mutator: scans about this many words, and at least one entry if it can get one. */
  work(words: number): void {
    const { stack, crew } = this;
    const sharesWork = crew.size > 0 || this.memory.contended;
    const batch = Math.min(words + 1, BATCH_STEPS);
    const limit = this.scannedWords + words;
    do {
      if (stack.length === 0 && !this.findWork()) break;
      if (sharesWork) this.scanAndShare(batch);
      else this.scan(batch);
    } while (this.scannedWords < limit);
    this.wakeForPackets();
  }

  /** Passes this thread's grey objects to the helpers, if there are any. */
  handOver(): void {
    const { stack, packets } = this;
    if (this.crew.size === 0) return;
    while (stack.length > 0 && packets.put(stack, stack.length));
    this.wakeForPackets();
  }

  /** For a mutator: works until no thread has a grey object. In a job of the crew, helpers need no waking. */
  finish(isInJob = false): void {
    const { stack, packets, crew } = this;
    do {
      while (stack.length > 0) {
        if (crew.size > 0) this.scanAndShare();
        else this.scan(BATCH_STEPS);
        if (!isInJob) this.wakeForPackets();
      }
      crew.waitUntil(() => packets.take(stack) || packets.isQuiet());
    } while (stack.length > 0);
  }

  /** For a helper: works until there is no packet to take. */
  help(afterBatch?: () => void): void {
    while (!this.crew.isStopping && this.packets.take(this.stack)) {
      while (this.stack.length > 0) {
        this.scanAndShare();
        afterBatch?.();
        if (this.crew.isStopping && !this.crew.isShared) return;
      }
      this.packets.release();
    }
  }

  /** Scans grey entries until it has taken about `budget` steps, one for each entry and each slot. */
  scan(budget: number): number {
    const { words, bytes } = this.memory;
    const { stack, policies, ownerTable } = this;
    let steps = 0;
    let scannedWords = 0;
    while (steps < budget && stack.length > 0) {
      const entry = stack.pop();
      const header = entry < 0 ? 0 : words[entry];
      const size = shortSizeOf(header);
      let slot = entry + 1;
      let end = slot + shortRefsOf(header);
      scannedWords += size;
      if (size === 0) {
        end = entry < 0 ? PIECE_SLOTS - entry : endSlot(words, entry);
        slot = this.split(entry, end);
      }
      steps += 1 + end - slot;
      for (; slot < end; slot++) {
        const target = words[slot] as Ref;
        if (target === 0 || (target & 1) !== 0) continue;
        const policy = policies[bytes[ownerTable + (target >> PAGE_SHIFT)]];
        if (policy === null) continue;
        const moved = policy.trace(target, words, stack);
        if (moved !== target) words[slot] = moved;
      }
    }
    this.scannedWords += scannedWords;
    this.memory.work += steps;
    return steps;
  }

  /** For an entry with no short header: counts its words, leaves all but its last piece on the stack, and returns where that starts. */
  private split(entry: number, end: Address): Address {
    const { words } = this.memory;
    let slot = entry < 0 ? -entry : firstSlot(words, entry);
    this.scannedWords += entry < 0 ? PIECE_SLOTS : sizeOf(words, entry);
    for (; end - slot > PIECE_SLOTS; slot += PIECE_SLOTS, this.scannedWords -= PIECE_SLOTS)
      this.stack.push(-slot);
    return slot;
  }

  /** Scans one batch, and offers some of the stack if no packet is on offer. */
  private scanAndShare(steps = BATCH_STEPS): void {
    const { stack, packets, crew } = this;
    const taken = this.scan(steps);
    crew.beat();
    if (crew.isHelper && taken >= BATCH_STEPS) Atomics.add(this.memory.words, this.helperBatches.address, 1);
    if (stack.length > 1 && packets.isEmpty) packets.put(stack, stack.length >> 1);
  }

  private wakeForPackets(): void {
    if (this.crew.size > 0 && !this.packets.isEmpty) this.crew.wake();
  }

  private findWork(): boolean {
    const deadline = performance.now() + ASSIST_WAIT_MS;
    while (!this.packets.take(this.stack)) if (this.isQuiet() || performance.now() > deadline) return false;
    return true;
  }

  private policyOf(obj: Ref): SharedPolicy | null {
    return this.policies[this.memory.bytes[this.ownerTable + (obj >> PAGE_SHIFT)]];
  }
}

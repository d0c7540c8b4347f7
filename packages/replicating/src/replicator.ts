import { isRef, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  endSlot,
  FIXED,
  firstSlot,
  type Liveness,
  type Memory,
  WATCHED,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import { AGE, FROZEN, lastWordOf, PURE } from './header';
import { RANGE_WORDS } from './range-log';
import type { Replicas } from './replicas';
import type { Tallies } from './tallies';
import type { ToSpace } from './to-space';
import { Traversal } from './traversal';
import type { Verdicts } from './verdicts';
import { WorkQueue } from './work-queue';

/** In the queue, this in place of a range makes the object a root. */
const ROOT = 0;
const LARGEST_BUDGET = 2 ** 20;

/**
 * The collector's work in a cycle: it replicates what the roots reach, and replays the log (thesis 6.3.1). It can
 * stop after any step. An entry is replayed only between traversals, when no replica holds a reversed pointer.
 */
export class Replicator implements Liveness {
  readonly youngOnly = false;
  private readonly memory: Memory;
  private readonly traversal: Traversal;
  private readonly queue: WorkQueue;
  /** The original whose slots are being followed, and those that are left. */
  private readonly source: Cell;
  private readonly nextSlot: Cell;
  private readonly slotsEnd: Cell;
  /** The latest fixed object whose slots were followed. */
  private readonly scannedFixed: Cell;

  constructor(
    private readonly space: ToSpace,
    private readonly replicas: Replicas,
    private readonly verdicts: Verdicts,
    private readonly tallies: Tallies,
    private readonly beat: () => void,
  ) {
    const { memory } = space.pool;
    this.memory = memory;
    this.traversal = new Traversal(memory, replicas);
    this.queue = new WorkQueue(space);
    this.source = memory.cell();
    this.nextSlot = memory.cell();
    this.slotsEnd = memory.cell();
    this.scannedFixed = memory.cell();
  }

  /** Both tell if there was room in the queue. */
  addRoot(obj: Ref): boolean {
    return this.queue.push(obj, ROOT);
  }

  addRange(obj: Ref, range: Address): boolean {
    return this.queue.push(obj, range);
  }

  /** Works for about `budget` steps, and tells why it stopped. */
  run(budget: number): 'spent' | 'drained' | 'blocked' {
    const { traversal } = this;
    traversal.isBlocked = false;
    for (let left = budget; !traversal.isBlocked; ) {
      if (left <= 0) return 'spent';
      const before = left;
      if (traversal.isActive) left = traversal.run(left);
      else if (this.nextSlot.value < this.slotsEnd.value) left -= this.followSlots();
      else if (this.takeEntry() || this.takeFixed()) left -= 8;
      else return 'drained';
      this.memory.work += before - left;
    }
    return 'blocked';
  }

  /** Brings one range of an object's replica up to date: the numbers now, and the references in `run`. */
  replay(obj: Ref, range: Address): void {
    const { words } = this.memory;
    const replica = this.replicas.find(obj);
    if (replica === NULL || (replica === obj && (words[obj] & FIXED) === 0)) return;
    const end = Math.min(range + RANGE_WORDS, lastWordOf(words, obj));
    const refsEnd = endSlot(words, obj);
    this.follow(obj, Math.max(range, firstSlot(words, obj)), Math.min(end, refsEnd));
    if (replica === obj) return;
    for (let at = Math.max(range, refsEnd); at < end; at++) words[replica + at - obj] = words[at];
    if (this.verdicts.guesses && (words[replica] & PURE) !== 0) this.verdicts.voidAnalysis();
    words[replica] = (words[obj] & AGE) === FROZEN ? words[replica] | FROZEN : words[replica] & ~(AGE | PURE);
    this.tallies.add('replayedRanges');
    this.tallies.add('replayedBytes', (end - range) * WORD_BYTES);
  }

  locate(obj: Ref): Ref {
    const { words } = this.memory;
    if (this.space.pool.ownerOf(obj) === this.space.owner) return obj;
    const replica = this.replicas.find(obj);
    // The heap sets this bit with no barrier.
    if (replica !== NULL) words[replica] |= words[obj] & WATCHED;
    return replica;
  }

  keep(obj: Ref): Ref {
    const { traversal } = this;
    const replica = this.locate(obj) || traversal.start(obj);
    for (; traversal.isActive; this.beat()) traversal.run(LARGEST_BUDGET);
    return replica;
  }

  drain(): void {
    while (this.run(LARGEST_BUDGET) === 'spent') this.beat();
  }

  observe(observer: ((obj: Ref) => void) | null): void {
    this.replicas.observer = observer;
  }

  isOld(): boolean {
    return false;
  }

  /** At the flip: points the slots of fixed objects at the replicas. */
  updateFixed(): void {
    const { words } = this.memory;
    this.replicas.drainFixed((obj) => {
      for (let slot = firstSlot(words, obj), end = endSlot(words, obj); slot < end; slot++)
        if (isRef(words[slot])) words[slot] = this.replicas.find(words[slot]);
    });
    this.scannedFixed.value = 0;
  }

  /** Forgets all work. */
  cancel(): void {
    this.traversal.cancel();
    this.replicas.drainFixed(() => {});
    while (this.queue.first !== 0) this.queue.dropFirst();
    this.scannedFixed.value = this.slotsEnd.value = 0;
  }

  private follow(obj: Ref, start: Address, end: Address): void {
    this.source.value = obj;
    this.nextSlot.value = start;
    this.slotsEnd.value = end;
  }

  /** Goes on through the slots until one starts a traversal, and returns the steps taken. */
  private followSlots(): number {
    const { replicas, traversal } = this;
    const { words } = this.memory;
    const source = this.source.value;
    const replica = replicas.find(source);
    const start = this.nextSlot.value;
    const end = Math.min(this.slotsEnd.value, start + RANGE_WORDS);
    let slot = start;
    for (; slot < end && !traversal.isActive; slot++) {
      let value = words[slot] as Ref;
      if (isRef(value))
        value = replicas.isOpen(value) ? NULL : replicas.find(value) || traversal.start(value);
      if (traversal.isBlocked) break;
      if (replica === source || words[replica + slot - source] === value) continue;
      if ((words[replica] & PURE) !== 0) this.verdicts.voidAnalysis();
      words[replica + slot - source] = value;
    }
    this.nextSlot.value = slot;
    return 1 + slot - start;
  }

  private takeEntry(): boolean {
    const { words } = this.memory;
    const entry = this.queue.first;
    if (entry === 0) return false;
    const obj = words[entry] as Ref;
    if (words[entry + 1] !== ROOT) this.replay(obj, words[entry + 1]);
    else if (this.replicas.find(obj) === NULL) this.traversal.start(obj);
    if (!this.traversal.isBlocked) this.queue.dropFirst();
    return true;
  }

  private takeFixed(): boolean {
    const { words } = this.memory;
    const scanned = this.scannedFixed.value;
    const obj = scanned === 0 ? this.replicas.firstFixed.value : words[lastWordOf(words, scanned)];
    if (obj === 0) return false;
    this.scannedFixed.value = obj;
    this.follow(obj as Ref, firstSlot(words, obj), endSlot(words, obj));
    return true;
  }
}

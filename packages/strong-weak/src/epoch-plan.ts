import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  type Cell,
  type Channel,
  type CollectionKind,
  type CollectionRequest,
  type Host,
  type IntList,
  OLD,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import type { Audit } from './audit';
import { EpochLog } from './epoch-log';
import { GROUP_WORDS } from './group';
import { PHANTOM, TAIL_WORDS, UNCOUNTED } from './layout';
import { StrongWeakPlan } from './strong-weak-plan';
import { tailOf } from './tail';

/** An epoch is due to end when a mutator has logged so much, or all have allocated so small a share of the heap. */
const EPOCH_ENTRIES = 16_384;
const EPOCH_HEAP_SHARE = 8;

/**
 * Counting for collectors with threads. The mutators change no count as they run. They log, and a pause at the end
 * of each epoch counts the roots and the links that have come and gone. The work that this leaves is a round.
 *
 * Until the next epoch ends, the counts keep all that was reachable when the last one did. That is what protects
 * the bare references of every mutator from a collector that runs beside them.
 */
export abstract class EpochPlan extends StrongWeakPlan {
  readonly barriers: Barriers = {
    write: {
      trap: OLD,
      write: (obj, slot, value): void => {
        this.detach(obj, slot);
        this.host.memory.words[slot] = value;
      },
      willWrite: (obj, slot): void => this.detach(obj, slot),
    },
  };
  protected readonly log = new EpochLog(this.parts.links);
  private readonly allocatedAtEpoch: Cell;
  private readonly epochs: Cell;
  private entryLimit = EPOCH_ENTRIES;

  constructor(
    host: Host,
    protected readonly crew: HelperCrew,
  ) {
    super(host, crew);
    this.allocatedAtEpoch = host.memory.cell();
    this.epochs = host.memory.cell();
    const { newObjects, slots, oldLinks } = this.log;
    this.addChannels(
      channelOf(() => newObjects, 1),
      channelOf(() => slots, 2),
      channelOf(() => oldLinks, 2),
      channelOf(() => this.held, 1),
    );
  }

  override allocate(header: number, sizeWords: number): Ref {
    const obj = (this.main.allocateInHand(sizeWords) || this.allocateSlowly(sizeWords)) as Ref;
    if (obj === 0) return obj;
    this.host.memory.words[obj] = header;
    this.log.newObjects.push(obj);
    return obj;
  }

  pace(): void {
    if (this.isOverdue(1) && this.mayEndEpoch()) this.turnEpoch();
  }

  safepoint(): void {
    this.pace();
  }

  collect(request: CollectionRequest): CollectionKind {
    this.exclusively(() => {
      this.finishRound();
      this.endEpoch();
      this.host.phase('release', () => this.finishRound());
      this.judge();
      this.main.recycleAll(request);
    });
    return 'full';
  }

  /** A lost thread takes its log with it, so every object is counted anew, as if it had just been made. */
  recover(): void {
    this.exclusively(() => {
      const { words } = this.host.memory;
      this.finishRound();
      for (const list of [...this.log.lists, this.held]) list.length = 0;
      words.fill(0, this.group, this.group + GROUP_WORDS);
      this.forEachObject((obj) => {
        const tail = tailOf(words, obj);
        words.fill(0, tail, tail + TAIL_WORDS);
        this.log.newObjects.push(obj);
      });
    });
  }

  override counters(): Record<string, number> {
    return { ...super.counters(), epochs: this.epochs.value, helpers: this.crew.size };
  }

  override externalBytes(): number {
    return this.log.lists.reduce((sum, list) => sum + list.byteLength, super.externalBytes());
  }

  /** Brings the collector to rest, inside `exclusively`. */
  protected abstract finishRound(): void;
  /** Sees to the round of an epoch that has just ended. */
  protected abstract startRound(): void;
  /** Runs work while no collector thread does. */
  protected abstract exclusively<T>(work: () => T): T;
  /** Takes the link in a slot of a counted object out of the collector's sight, before the slot is overwritten. */
  protected abstract detach(obj: Ref, slot: Address): void;

  protected mayEndEpoch(): boolean {
    return true;
  }

  protected allocateSlowly(sizeWords: number): Address {
    return this.main.allocate(sizeWords);
  }

  /** Whether the epoch has lasted so many times as long as it should. */
  protected isOverdue(times: number): boolean {
    const allocatedBytes = ((this.main.allocatedWords - this.allocatedAtEpoch.value) >>> 0) * WORD_BYTES;
    return (
      this.log.length >= times * this.entryLimit ||
      allocatedBytes * EPOCH_HEAP_SHARE >= times * this.host.memory.sizeBytes
    );
  }

  /** Marks a slot and logs its link, unless that has a bit of `unless`. Tells if the slot may now be overwritten. */
  protected tryDetach(obj: Ref, slot: Address, unless: number): boolean {
    const { log } = this;
    const { links, memory } = this.parts;
    // Happens-before: another mutator's mark is loaded atomically, so its read of the slot comes before this store.
    if ((memory.contended ? links.load(slot) : links.get(slot)) === UNCOUNTED) return true;
    // No thread changes the slot before it is marked, so if this one gets to mark it, it has read the counted value.
    const old = memory.words[slot] as Ref;
    const bits = links.exchange(slot, UNCOUNTED, UNCOUNTED | unless);
    if (bits === UNCOUNTED) return true;
    if ((bits & unless) !== 0) return false;
    log.slots.push(obj);
    log.slots.push(slot);
    if (!isRef(old)) return true;
    if (bits === PHANTOM) {
      // Recovery will not find this link, so its target gets a root in its place.
      this.hold(old);
      this.counts.dropPhantom(memory.words, old, tailOf(memory.words, old));
    } else {
      log.oldLinks.push(old);
      log.oldLinks.push(bits);
    }
    return true;
  }

  /** Ends the epoch in a pause, unless another mutator gets there first. */
  protected turnEpoch(): void {
    const epoch = this.epochs.value;
    this.host.pause(() => {
      if (this.epochs.value !== epoch) return;
      this.exclusively(() => {
        this.finishRound();
        const judges = this.verdict.isDue;
        this.endEpoch();
        if (judges) {
          this.finishRound();
          this.judge();
        } else this.startRound();
        this.main.recycle(false);
      });
      this.host.collected('partial');
    });
  }

  protected explainCounts(audit: Audit): void {
    this.log.forEachOldLink((target, bits) => audit.addLink(target, bits));
  }

  protected override forEachCounted(visit: (obj: Ref) => void): void {
    const { words } = this.host.memory;
    this.forEachObject((obj) => {
      if ((words[obj] & OLD) !== 0) visit(obj);
    });
  }

  private endEpoch(): void {
    const { words } = this.host.memory;
    this.host.phase('count', () => {
      this.log.countAdditions(words, this.counts);
      this.countRoots('all');
      this.log.countRemovals(words, this.counts);
    });
    this.entryLimit = Math.max(EPOCH_ENTRIES, this.earnedRest(), this.held.length);
    this.allocatedAtEpoch.value = this.main.allocatedWords;
    this.epochs.value++;
  }
}

/** For a list of records of `width` integers, each of which starts with an object. */
function channelOf(listOf: () => IntList, width: 1 | 2): Channel {
  return {
    drain(send): void {
      const list = listOf();
      for (let i = 0; i < list.length; i += width) send(list.at(i), list.at(i + width - 1));
      list.length = 0;
    },
    adopt(obj, second): void {
      listOf().push(obj);
      if (width === 2) listOf().push(second);
    },
  };
}

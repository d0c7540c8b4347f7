import { BlockPool, compactHeap, LargeObjectSpace, type SpaceDeclaration } from '@tricolor/allocators';
import { type Barrier, forEachOldToYoung, type RememberedSet, verifyRemembered } from '@tricolor/barriers';
import { CorruptHeapError, NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  type Cell,
  type Channel,
  type CollectionKind,
  type CollectionRequest,
  type EdgeObserver,
  type Host,
  MAX_SMALL_WORDS,
  type Memory,
  OLD,
  PAGE_BYTES,
  type Placement,
  type Plan,
  type Space,
  SpacePlan,
  WORD_BYTES,
} from '@tricolor/heap/collector';
import type { Nursery } from './nursery';
import { NurserySpace } from './nursery-space';
import type { Promotion } from './promotion';

/** A nursery is comfortable with a tenth of the heap, and not worth having with less than a 256th. */
const COMFORTABLE_SHARE = 10;
const CROWDED_SHARE = 256;

interface Parts {
  nursery: Nursery;
  promotion: Promotion;
  mature: SpaceDeclaration;
  barrier: Barrier;
}

/**
 * Two generations (handbook chapter 9). Every object but those in the nursery and the new large ones has `OLD` in its header, and every
 * slot of such an object that refers to a young one is in the remembered set.
 */
export class GenerationalPlan extends SpacePlan {
  readonly barriers: Barriers;
  readonly compactHeap: Plan['compactHeap'];
  private readonly pool: BlockPool;
  private readonly nursery: Nursery;
  private readonly young: NurserySpace;
  private readonly youngLarge: Space;
  private readonly mature: Space;
  private readonly remembered: RememberedSet;
  private readonly stayedYoung: EdgeObserver;
  /** 1 while the heap is too full for a nursery. New objects then go wherever there is room. */
  private readonly crowded: Cell;
  /** What the latest major collection left: the used words, and 1 + the nursery's room in pages, or 0 before the first. */
  private readonly usedAfterMajor: Cell;
  private readonly roomAfterMajor: Cell;
  private readonly totals = { rememberedSlots: 0 };

  constructor(host: Host, { nursery, promotion, mature: matureSpace, barrier }: Parts) {
    const pages = new BlockPool(host.memory);
    const mature = matureSpace.createSpace(pages);
    const young = new NurserySpace(pages, mature, Math.floor(nursery.maxBytes / PAGE_BYTES), promotion);
    const fixed = new LargeObjectSpace(pages);
    const youngLarge = new LargeObjectSpace(pages, fixed);
    super(host, {
      pages,
      main: young,
      fixed,
      others: [youngLarge, mature],
      markStackCapacity: matureSpace.markStackCapacity,
    });
    this.pool = pages;
    this.nursery = nursery;
    this.young = young;
    this.youngLarge = youngLarge;
    this.mature = mature;
    this.remembered = barrier.create({ memory: host.memory, pages, settle: () => mature.settle?.() });
    this.stayedYoung = new StayedYoung(host.memory, this.remembered);
    this.crowded = host.memory.cell();
    this.usedAfterMajor = host.memory.cell();
    this.roomAfterMajor = host.memory.cell();
    this.barriers = { write: this.remembered };
    this.addParts(this.remembered, { totals: this.totals });
    this.addChannels(channelOf(this.remembered));
    if (matureSpace.isPackable)
      this.compactHeap = (): void => this.unremembered(() => compactHeap(this, pages));
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    if (placement === 'normal' && sizeWords > MAX_SMALL_WORDS)
      return this.allocateIn(this.youngLarge, header, sizeWords);
    if (placement === 'fixed' || sizeWords > MAX_SMALL_WORDS)
      return this.allocateIn(this.fixed, header | OLD, sizeWords);
    const young = placement === 'normal' ? this.allocateIn(this.main, header, sizeWords) : NULL;
    const crowded = this.crowded.value === 1;
    if (young !== NULL || !(placement === 'old' || crowded)) return young;
    const old = this.allocateIn(this.mature, header | OLD, sizeWords);
    return old === NULL && crowded ? this.allocateIn(this.main, header, sizeWords) : old;
  }

  /** A minor collection comes first even when a major one follows, so the major one meets an empty nursery. */
  override collect(request: CollectionRequest): CollectionKind {
    this.collectYoung(request !== 'partial');
    this.crowded.value = 0;
    if (request === 'partial' && !this.majorIsDue()) return 'partial';
    if (this.young.hasSurvivors) this.collectYoung(true);
    this.unremembered(() => this.collectSpaces(this.spaces, { exhaustive: request === 'exhaustive' }));
    this.usedAfterMajor.value = this.usedWords();
    this.roomAfterMajor.value = 1 + Math.max(0, this.roomBytes / PAGE_BYTES);
    this.crowded.value = Number(
      request === 'exhaustive' || this.roomBytes < this.host.memory.sizeBytes / CROWDED_SHARE,
    );
    return 'full';
  }

  /** The lost thread's log has gone with it, so the remembered set is made anew from the heap. */
  recover(): void {
    this.remembered.forgetLost?.((visit) => this.forEachObject(visit));
    forEachOldToYoung(this, (obj, slot) => this.remembered.record(obj, slot));
  }

  override verify(): void {
    super.verify();
    const { words } = this.host.memory;
    this.forEachObject((obj) => {
      const owner = this.pool.ownerOf(obj);
      if (((words[obj] & OLD) === 0) !== (owner === this.main.owner || owner === this.youngLarge.owner)) {
        throw new CorruptHeapError(`The header of the object at ${obj} gives the wrong generation.`);
      }
    });
    verifyRemembered(this, this.remembered);
  }

  private collectYoung(promoteAll: boolean): void {
    const { remembered, tracer } = this;
    this.young.promotesAll = promoteAll;
    this.collectSpaces([this.main, this.youngLarge], { youngOnly: true, observer: this.stayedYoung }, () => {
      remembered.drain((obj, start, end) => {
        this.totals.rememberedSlots += Math.max(0, end - start);
        tracer.scanSlots(obj, start, end);
      });
    });
  }

  /** Runs work that frees or moves old objects, and then makes the remembered set anew. */
  private unremembered(work: () => void): void {
    this.remembered.clear();
    work();
    if (this.main.usedWords() > 0) forEachOldToYoung(this, (obj, slot) => this.remembered.record(obj, slot));
  }

  /** The most that an empty nursery can take, beside its copy reserve. */
  private get roomBytes(): number {
    return (this.pool.availablePages >> 1) * PAGE_BYTES;
  }

  private majorIsDue(): boolean {
    const { roomBytes, nursery } = this;
    const afterMajor = {
      usedWords: this.usedAfterMajor.value,
      roomBytes:
        this.roomAfterMajor.value === 0
          ? Number.POSITIVE_INFINITY
          : (this.roomAfterMajor.value - 1) * PAGE_BYTES,
    };
    const { sizeBytes } = this.host.memory;
    if (roomBytes <= 0) return true;
    // If the last major collection left no more room than this, another would not help.
    if (roomBytes < Math.min(nursery.minBytes(sizeBytes), afterMajor.roomBytes / 2)) return true;
    // A mature space that does not move seldom gives pages back, so once there is much to gain it is
    // collected before it squeezes the nursery.
    const headroomWords = sizeBytes / WORD_BYTES - afterMajor.usedWords;
    const promotedWords = this.usedWords() - afterMajor.usedWords;
    return (
      roomBytes < Math.min(nursery.maxBytes, sizeBytes / COMFORTABLE_SHARE) &&
      promotedWords > headroomWords / 2
    );
  }
}

/** A remembered set sends each object and then its slot. */
function channelOf(remembered: RememberedSet): Channel<Ref, Address> {
  return {
    drain(send): void {
      let obj = NULL;
      remembered.flush?.((item) => {
        if (obj !== NULL) send(obj, item);
        obj = obj === NULL ? (item as Ref) : NULL;
      });
    },
    adopt: (obj, slot): void => remembered.record(obj, slot),
  };
}

/** Remembers again the slots of old objects whose targets a minor collection has left young. */
class StayedYoung implements EdgeObserver {
  constructor(
    private readonly memory: Memory,
    private readonly remembered: RememberedSet,
  ) {}

  edge(obj: Ref, slot: Address, target: Ref): void {
    const { words } = this.memory;
    if ((words[target] & OLD) === 0 && (words[obj] & OLD) !== 0) this.remembered.record(obj, slot);
  }
}

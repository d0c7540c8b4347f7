import { BlockPool, compactHeap, LargeObjectSpace, RegionSpace } from '@tricolor/allocators';
import { Cycle, Headroom, type Pacing, RegionMarking, type Stage, type Workload } from '@tricolor/cycle';
import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type Barriers,
  BasicPlan,
  type CollectionKind,
  type CollectionRequest,
  HEADER_TAG,
  type Host,
  MAX_SMALL_WORDS,
  PAGE_WORDS,
  type Placement,
} from '@tricolor/heap/collector';
import type { HelperCrew } from '@tricolor/threads/collector';
import { chooseRegions } from './choose-regions';
import { RESERVE, RegionEvacuation } from './region-evacuation';

/** The program owes a slice at most once in a region, so with larger ones it would outrun the collector. */
const MAX_REGION_PAGES = 16;
/** The share of the available room within which each of the last stages is planned to end. */
const RUNWAYS = { evacuate: 1 / 4, update: 1 / 2 };
/** Updating covers about two words in the time that marking takes for one. */
const UPDATE_SPEED = 2;
/** Each round of the last collection before the heap gives up evacuates into what the round before has freed. */
const EXHAUSTIVE_ROUNDS = 4;

/**
 * Concurrent compaction in the manner of Shenandoah (handbook 17.5). A load barrier heals each slot that it finds
 * out of date.
 *
 *   idle --headroom is reached--> mark --> scrub --some regions are sparse--> evacuate --> update --> idle
 */
export class CompactingPlan extends BasicPlan {
  readonly barriers: Barriers;
  private readonly pool: BlockPool;
  private readonly regions: RegionSpace;
  private readonly snapshot: RegionMarking;
  private readonly evacuation: RegionEvacuation;
  private readonly headroom: Headroom;
  private readonly cycle: Cycle;
  /** Set while the heap is about to run out of memory. */
  private isThorough = false;

  constructor(
    host: Host,
    private readonly crew: HelperCrew,
    pacing: Pacing,
    headroom: number,
  ) {
    const pages = new BlockPool(host.memory);
    const regions = new RegionSpace(pages, 0, MAX_REGION_PAGES);
    const large = new LargeObjectSpace(pages);
    super(host, { pages, main: regions, fixed: large, helpers: crew });
    const evacuation = new RegionEvacuation(pages, regions, large, crew);
    this.pool = pages;
    this.regions = regions;
    this.evacuation = evacuation;
    this.snapshot = new RegionMarking(host, crew, pages, regions, large);
    const { marking } = this.snapshot;
    const write = (obj: Ref, slot: Address, value: Ref): void => {
      marking.wrote(obj, slot, host.memory.words[slot] as Ref, value);
      evacuation.store(slot, value);
    };
    const read = (_obj: Ref, slot: Address): Ref => evacuation.heal(slot);
    this.barriers = { ...marking.barriers, write: { trap: HEADER_TAG, write }, read };
    // The dead words in a region are of no use either, so whole pages count as taken.
    this.headroom = new Headroom(
      host.memory,
      headroom,
      () => (pages.totalPages * PAGE_WORDS) / (1 + RESERVE),
      () => (pages.totalPages - pages.freePages) * PAGE_WORDS,
      () => marking.leastRoomWords,
    );
    this.cycle = new Cycle(this, { host, crew, pacing, stages: this.stages(), trigger: this.headroom });
    this.addParts(marking, evacuation, this.headroom, this.cycle);
  }

  get floatingWords(): number {
    return Math.max(0, this.usedWords() - this.snapshot.marking.markedWords);
  }

  override allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const { pool, crew } = this;
    crew.lock();
    const before = pool.freePages;
    const obj = super.allocate(header, sizeWords, placement);
    this.cycle.noteAllocation((before - pool.freePages) * PAGE_WORDS);
    crew.unlock();
    if (obj !== NULL && (placement === 'fixed' || sizeWords > MAX_SMALL_WORDS))
      this.snapshot.noteFixed(obj, sizeWords);
    this.headroom.hasFailed = obj === NULL;
    return obj;
  }

  collect(request: CollectionRequest): CollectionKind {
    this.cycle.collect(request);
    this.isThorough = request === 'exhaustive';
    for (let round = 0; this.isThorough && round < EXHAUSTIVE_ROUNDS && this.cycle.run('evacuate'); round++);
    this.isThorough = false;
    return 'full';
  }

  compactHeap(): void {
    compactHeap(this, this.pool);
  }

  /** A walk of the object graph reads slots past the load barrier. */
  resolve(obj: Ref): Ref {
    return this.evacuation.forward(obj);
  }

  /** Scrubbing and evacuation change nothing that the program can see. */
  protected override beforeWalk(): void {
    this.snapshot.scrub();
    if (this.evacuation.isRunning) this.cycle.finish();
  }

  private stages(): Stage[] {
    const { evacuation, crew } = this;
    const [mark, scrub] = this.snapshot.stages();
    const runway = (stage: keyof typeof RUNWAYS): number =>
      RUNWAYS[stage] * this.pool.availablePages * PAGE_WORDS;
    const areHelpersDone = (): boolean => crew.size > 0 && evacuation.areRegionsDone;
    const help = (report: (words: number) => void): void =>
      void evacuation.work(Number.POSITIVE_INFINITY, report);
    return [
      mark,
      // Helpers cannot scrub, and wait for what follows.
      { ...scrub, pause: 'at-end', isUrgent: (): boolean => crew.size > 0 },
      {
        name: 'evacuate',
        begin: (): Workload | null => {
          const words = this.beginEvacuation();
          return words === null ? null : { words, runwayWords: runway('evacuate') };
        },
        advance: (words): number => evacuation.work(words),
        isDone: (): boolean => evacuation.areRegionsDone,
        isUrgent: areHelpersDone,
        help: (report): unknown => evacuation.isUpdating || help(report),
      },
      {
        name: 'update',
        speed: UPDATE_SPEED,
        begin: (): Workload => ({ words: evacuation.beginUpdating(), runwayWords: runway('update') }),
        advance: (words): number => evacuation.updateLarge(words) || evacuation.work(words),
        isDone: (): boolean => !evacuation.hasLargeSlots && evacuation.areRegionsDone,
        isUrgent: areHelpersDone,
        help,
        end: (): void => {
          evacuation.end();
          this.cycle.noteCollection();
        },
      },
    ];
  }

  /** In a pause: chooses regions, and forwards the roots. Returns the words to copy, or `null` if it has ended the cycle. */
  private beginEvacuation(): number | null {
    const { pool, host, evacuation } = this;
    const pinned = host.roots.pinned();
    this.regions.flush();
    const chosen = chooseRegions(pool, this.regions.owner, pinned, evacuation.reservePages, this.isThorough);
    if (chosen.length === 0) {
      this.cycle.noteCollection();
      return null;
    }
    const liveWords = chosen.reduce((sum, region) => sum + pool.tagOf(region), 0);
    evacuation.begin(chosen, liveWords);
    host.roots.update((ref) => evacuation.forward(ref));
    host.references.relocate((obj) => evacuation.forward(obj), 'after');
    return liveWords;
  }
}

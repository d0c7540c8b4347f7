import type { Heap } from '@tricolor/heap';
import type { Anchor } from './anchor';
import { LAST_STAMP, type LastingSlots } from './lasting-slots';

/** To watch a handle is dear, and most that are released at all are released soon. So this many wait, until the next microtask. */
const MOST_WAITING = 32;
/** The engine keeps about 100 bytes for each watched handle until the event loop turns. Past this many, they are grouped. */
const FLOOD = 2 ** 20;
const GROUP_SIZE = 256;
/** The heap is looked at when up to this many more handles are unreleased, and sooner if each holds much. */
const MOST_HANDLES_PER_LOOK = 64;
/** The engine is prompted once the heap has filled this share of the room that it had, up to its largest size. */
const PROMPT_SHARE = 1 / 4;
/** A heap that fills faster than this allows is looked at for every handle. */
const LOOKS_PER_PROMPT = 8;
/** V8 starts a collection when the memory outside its heap has grown by 64 MiB. */
const PROMPT_BYTES = 2 ** 26 + 2 ** 20;

/** A slot and its stamp in one number. */
type Ticket = number;

/** Handles that are watched as one. Each holds the group, so the engine reports it only when all have been dropped. */
export interface Group {
  readonly tickets: Ticket[];
  unreleased: number;
}

/** Frees the slots of lasting handles that the program has dropped, once the engine has collected them. */
export class DroppedHandles {
  private readonly registry = new FinalizationRegistry<Ticket | Ticket[]>((held) => {
    this.watchedInARow = 0;
    if (typeof held === 'number') this.free(held);
    else for (const ticket of held) this.free(ticket);
  });
  /** How many have been watched since the engine last reported one. */
  private watchedInARow = 0;
  private readonly waiting: Anchor[] = [];
  private isFlushDue = false;
  private group: Group | null = null;
  /** The least since the engine was last prompted. */
  private leastUsedBytes = 0;
  /** The least since the heap was last looked at. */
  private leastCount = 0;
  private lookedAtBytes = 0;
  private handlesPerLook = 1;

  constructor(
    private readonly heap: Heap,
    private readonly lasting: LastingSlots,
  ) {}

  watch(anchor: Anchor): void {
    if (this.waiting.push(anchor) === MOST_WAITING) this.flush();
    if (!this.isFlushDue) this.flushSoon();
    this.leastCount = Math.min(this.leastCount, this.lasting.count);
    if (this.lasting.count - this.leastCount >= this.handlesPerLook) this.promptIfFilling();
  }

  /** For a handle that the program releases, so that a long loop of those leaves next to nothing behind. */
  forget({ group }: Anchor): void {
    if (group !== null && --group.unreleased === 0) group.tickets.length = 0;
  }

  private flushSoon(): void {
    this.isFlushDue = true;
    void Promise.resolve().then(() => {
      this.flush();
      this.isFlushDue = false;
      this.group = null;
    });
  }

  private flush(): void {
    for (const anchor of this.waiting) {
      if (!anchor.isLive) continue;
      const ticket = anchor.slot * (LAST_STAMP + 1) + anchor.stamp;
      if (++this.watchedInARow <= FLOOD) this.registry.register(anchor, ticket);
      else this.watchInGroup(anchor, ticket);
    }
    this.waiting.length = 0;
  }

  private watchInGroup(anchor: Anchor, ticket: Ticket): void {
    if (this.group === null) {
      this.group = { tickets: [], unreleased: 0 };
      this.registry.register(this.group, this.group.tickets);
    }
    anchor.group = this.group;
    this.group.unreleased++;
    if (this.group.tickets.push(ticket) === GROUP_SIZE) this.group = null;
  }

  private free(ticket: Ticket): void {
    const slot = Math.floor(ticket / (LAST_STAMP + 1));
    if (this.lasting.slots.stamps[slot] === ticket % (LAST_STAMP + 1)) this.lasting.free(slot);
  }

  /**
   * The engine cannot see how much a handle keeps alive, and might not collect before this heap is full. So when
   * handles pile up while the heap fills, it is shown a large buffer, which is never touched and takes no memory.
   */
  private promptIfFilling(): void {
    const { usedBytes, maxHeapBytes } = this.heap.stats();
    const least = Math.min(this.leastUsedBytes, usedBytes);
    const stepBytes = PROMPT_SHARE * (maxHeapBytes - least);
    const isFast = usedBytes - this.lookedAtBytes > stepBytes / LOOKS_PER_PROMPT;
    this.handlesPerLook = isFast ? 1 : Math.min(this.handlesPerLook + 1, MOST_HANDLES_PER_LOOK);
    this.lookedAtBytes = usedBytes;
    this.leastCount = this.lasting.count;
    this.leastUsedBytes = least;
    if (usedBytes - least < stepBytes) return;
    this.leastUsedBytes = usedBytes;
    try {
      void new ArrayBuffer(PROMPT_BYTES);
    } catch {
      // An engine that is short of address space has collected before it refuses.
    }
  }
}

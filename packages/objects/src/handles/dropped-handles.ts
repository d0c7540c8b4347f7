import type { Heap } from '@tricolor/heap';

import type { Anchor } from './anchor';
import { LAST_STAMP, type LastingSlots } from './lasting-slots';

/** The engine keeps about 100 bytes for each watched handle until the event loop turns. Past this many, they are grouped. */
const FLOOD = 2 ** 20;
const GROUP_SIZE = 256;
/** The heap is looked at whenever this many more handles are unreleased. */
const HANDLES_PER_LOOK = 32;
/** The engine is prompted once the heap has filled this share of the room that it had, up to its largest size. */
const PROMPT_SHARE = 1 / 4;
/** V8 starts a collection when the memory outside its heap has grown by 64 MiB. */
const PROMPT_BYTES = 2 ** 26 + 2 ** 20;

/** A slot and its stamp in one number. */
type Ticket = number;

/** Frees the slots of lasting handles that the program has dropped, once the engine has collected them. */
export class DroppedHandles {
  private readonly registry = new FinalizationRegistry<Ticket | Ticket[]>((held) => {
    this.watchedInARow = 0;
    if (typeof held === 'number') this.free(held);
    else for (const ticket of held) this.free(ticket);
  });
  /** How many have been watched since the engine last reported one. */
  private watchedInARow = 0;
  private group: { leader: Anchor; tickets: Ticket[] } | null = null;
  /** The least since the engine was last prompted. */
  private leastUsedBytes = 0;
  /** The least since the heap was last looked at. */
  private leastCount = 0;

  constructor(
    private readonly heap: Heap,
    private readonly lasting: LastingSlots,
  ) {}

  watch(anchor: Anchor): void {
    const ticket = anchor.slot * (LAST_STAMP + 1) + anchor.stamp;
    if (++this.watchedInARow <= FLOOD) this.registry.register(anchor, ticket);
    else this.watchInGroup(anchor, ticket);
    this.leastCount = Math.min(this.leastCount, this.lasting.count);
    if (this.lasting.count - this.leastCount >= HANDLES_PER_LOOK) this.promptIfFilling();
  }

  /** Each member holds the leader, so the engine reports that only when the whole group has been dropped. */
  private watchInGroup(anchor: Anchor, ticket: Ticket): void {
    if (this.group === null) {
      this.group = { leader: anchor, tickets: [] };
      this.registry.register(anchor, this.group.tickets);
      void Promise.resolve().then(() => {
        this.group = null;
      });
    }
    anchor.leader = this.group.leader;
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
    this.leastCount = this.lasting.count;
    const least = Math.min(this.leastUsedBytes, usedBytes);
    this.leastUsedBytes = least;
    if (usedBytes - least < PROMPT_SHARE * (maxHeapBytes - least)) return;
    this.leastUsedBytes = usedBytes;

    try {
      void new ArrayBuffer(PROMPT_BYTES);
    } catch {
      // An engine that is short of address space has collected before it refuses.
    }
  }
}

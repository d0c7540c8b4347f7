import type { RootBarrier } from '../collector/contract';
import type { Memory } from '../collector/memory';
import { CorruptHeapError } from '../errors';
import { isRef, NULL, type Ref } from '../values';

export type Slots = Int32Array | number[];

const CARD_SHIFT = 8;
const CARD_SLOTS = 1 << CARD_SHIFT;
/** A pause reads at most this many changed cards. A change to a further one is dealt with at once. */
const MOST_DIRTY = 256;

/** Where a row of tracked slots is. */
export interface SlotSource {
  /** The slots in use. */
  readonly slots: Slots;
  /** Brings `slots` up to date, for a source that has to ask the program. */
  open?(): void;
}

/** The references that a stretch of slots held when the collector last heard of them. */
class Card {
  readonly seen = new Int32Array(CARD_SLOTS);
  references = 0;
  isDirty = false;

  constructor(
    readonly row: TrackedRow,
    /** Its first slot in that row. */
    readonly start: number,
    /** Its place in the table. */
    readonly id: number,
  ) {}
}

/** A row of roots whose changes are reported. It has a card wherever it holds a reference, or has changed. */
export class TrackedRow {
  readonly cards: (Card | undefined)[] = [];

  constructor(
    private readonly table: RootCards,
    readonly source: SlotSource,
  ) {}

  /** Call it after a store in one slot. */
  changed(slot: number): void {
    if (this.cards[slot >> CARD_SHIFT]?.isDirty !== true) this.table.note(this, slot, slot + 1);
  }

  changedRange(start: number, end: number): void {
    this.table.note(this, start, end);
  }

  /** The slot just past those that the collector may have seen. */
  get seenEnd(): number {
    return this.cards.length * CARD_SLOTS;
  }
}

/**
 * A copy of the tracked roots, in cards, so that a pause has to read only those that have changed (handbook 11.5).
 *
 *   row:    | . . . . | . . x . | . . . . |     the program stores here, and then reports it
 *   cards:  |  clean  |  dirty  |  clean  |     the collector compares, and so learns the old value too
 *
 * The copy stands to the roots as a snapshot does to the heap: a marking can scan it at leisure, since the barriers
 * hear of each reference that leaves it. To them a slot goes by a negative number, made of its card and its place.
 */
export class RootCards {
  /** Nothing is tracked until there is one. */
  readonly barriers: RootBarrier[] = [];
  private readonly all: (Card | undefined)[] = [];
  private readonly unusedIds: number[] = [];
  /** The cards that hold a reference. */
  private heldCards = 0;
  private readonly dirty: Card[] = [];
  /** The sources that have been asked in this pause. */
  private readonly opened = new Set<SlotSource>();
  /** Set while a source is asked for its slots, which may report further changes. */
  private isOpening = false;

  constructor(private readonly memory: Memory) {}

  get isTracking(): boolean {
    return this.barriers.length > 0;
  }

  /** The ids of the cards are below this. */
  get length(): number {
    return this.all.length;
  }

  /** An empty card is about to be dropped, and does not count. */
  get byteLength(): number {
    return this.heldCards * CARD_SLOTS * Int32Array.BYTES_PER_ELEMENT;
  }

  /** Takes a report. With `canWait`, it is left to the next pause however many others there are. */
  note(row: TrackedRow, start: number, end: number, canWait = this.isOpening): void {
    if (!this.isTracking) return;
    let isOpen = false;
    for (let from = start; from < end; from = (from | (CARD_SLOTS - 1)) + 1) {
      const card = row.cards[from >> CARD_SHIFT] ?? this.addCard(row, from);
      if (card.isDirty) continue;
      if (canWait || this.dirty.length < MOST_DIRTY) {
        card.isDirty = true;
        this.dirty.push(card);
        continue;
      }
      if (!isOpen) this.open(row.source);
      isOpen = true;
      this.compare(card, from - card.start, Math.min(end - card.start, CARD_SLOTS), null);
    }
  }

  /** At the start of a pause: asks the sources of the dirty cards for their slots. */
  openChanged(): void {
    if (this.opened.size > 0) this.opened.clear();
    for (const { row } of this.dirty) this.openOnce(row.source);
  }

  /** Asks the source of a slot, whose array may have been replaced. If that fails, it returns the object, which then cannot move. */
  openSlot(slot: number): Ref {
    const card = this.all[~slot >> CARD_SHIFT];
    if (card === undefined) return NULL;
    try {
      this.openOnce(card.row.source);
      return NULL;
    } catch {
      return card.seen[~slot & (CARD_SLOTS - 1)] as Ref;
    }
  }

  /** Visits the references in the dirty cards of the rows that pass a test. */
  forEachChanged(isWanted: (row: TrackedRow) => boolean, visit: (obj: Ref) => void): void {
    for (const card of this.dirty) {
      if (!isWanted(card.row)) continue;
      for (let i = 0; i < CARD_SLOTS; i++) {
        const value = referenceAt(card.row.source.slots, card.start + i);
        if (value !== NULL && value !== card.seen[i]) visit(value);
      }
    }
  }

  /** Replaces each new reference by what `update` returns, and makes all cards clean. */
  update(update: (ref: Ref, slot: number) => Ref): void {
    for (const card of this.dirty.splice(0)) {
      card.isDirty = false;
      this.compare(card, 0, CARD_SLOTS, update);
    }
  }

  /** Visits what the collector has seen in a card, and returns the work. */
  scan(id: number, visit: (ref: Ref, slot: number) => void): number {
    const card = this.all[id];
    const work = card === undefined ? 1 : CARD_SLOTS;
    this.memory.work += work;
    if (card === undefined) return work;
    const { seen } = card;
    for (let i = 0; i < CARD_SLOTS; i++) if (seen[i] !== NULL) visit(seen[i] as Ref, slotOf(id, i));
    this.dropIfEmpty(card);
    return work;
  }

  /** Updates one slot of a clean card. A number that is out of date does no harm. */
  updateSlot(slot: number, update: (ref: Ref, slot: number) => Ref): void {
    const card = this.all[~slot >> CARD_SHIFT];
    const i = ~slot & (CARD_SLOTS - 1);
    if (card === undefined || card.seen[i] === NULL) return;
    const { source } = card.row;
    const isInUse = referenceAt(source.slots, card.start + i) === card.seen[i];
    card.seen[i] = update(card.seen[i] as Ref, slot);
    if (isInUse) source.slots[card.start + i] = card.seen[i];
  }

  /** Copies the slots of the clean cards, or with `alsoDirty` of all, and tells the barriers nothing. */
  reread(alsoDirty: boolean): void {
    if (alsoDirty) for (const card of this.dirty.splice(0)) card.isDirty = false;
    for (const card of this.all) {
      if (card === undefined || card.isDirty) continue;
      const { slots } = card.row.source;
      let references = 0;
      for (let i = 0; i < CARD_SLOTS; i++) {
        card.seen[i] = referenceAt(slots, card.start + i);
        if (card.seen[i] !== NULL) references++;
      }
      this.count(card, references);
      this.dropIfEmpty(card);
    }
  }

  /** Throws if a row holds a reference that was not reported. */
  verify(row: TrackedRow): void {
    const { slots } = row.source;
    for (let slot = 0; this.isTracking && slot < slots.length; slot++) {
      const card = row.cards[slot >> CARD_SHIFT];
      const value = referenceAt(slots, slot);
      if (value === NULL || card?.isDirty || value === card?.seen[slot & (CARD_SLOTS - 1)]) continue;
      throw new CorruptHeapError(
        `Slot ${slot} of a root provider with reportsChanges holds a reference that was not reported. Call changed(${slot}) after the store.`,
      );
    }
  }

  /** Brings part of a card up to date. Between pauses there is no `update`, and the barriers get the new references. */
  private compare(
    card: Card,
    from: number,
    to: number,
    update: ((ref: Ref, slot: number) => Ref) | null,
  ): void {
    const { seen, start, id } = card;
    const { slots } = card.row.source;
    let { references } = card;
    this.memory.work += to - from;
    for (let i = from; i < to; i++) {
      const old = seen[i] as Ref;
      let value = referenceAt(slots, start + i);
      if (value === old) continue;
      if (old === NULL) references++;
      else for (const barrier of this.barriers) barrier.removed?.(old);
      if (value === NULL) references--;
      else if (update !== null) slots[start + i] = value = update(value, slotOf(id, i));
      else for (const barrier of this.barriers) barrier.added?.(value, slotOf(id, i));
      seen[i] = value;
    }
    this.count(card, references);
    // A card that one store has emptied is likely to be filled by the next.
    if (to - from > 1) this.dropIfEmpty(card);
  }

  private openOnce(source: SlotSource): void {
    if (source.open === undefined || this.opened.has(source)) return;
    this.open(source);
    this.opened.add(source);
  }

  private open(source: SlotSource): void {
    const { isOpening } = this;
    this.isOpening = true;
    try {
      source.open?.();
      // The barriers read the heap, whose WebAssembly.Memory the program may have grown.
      this.memory.refresh();
    } finally {
      this.isOpening = isOpening;
    }
  }

  private addCard(row: TrackedRow, slot: number): Card {
    const card = new Card(row, slot & -CARD_SLOTS, this.unusedIds.pop() ?? this.all.length);
    this.all[card.id] = row.cards[slot >> CARD_SHIFT] = card;
    return card;
  }

  private count(card: Card, references: number): void {
    this.heldCards += Math.sign(references) - Math.sign(card.references);
    card.references = references;
  }

  private dropIfEmpty(card: Card): void {
    if (card.references > 0 || card.isDirty) return;
    this.all[card.id] = card.row.cards[card.start >> CARD_SHIFT] = undefined;
    this.unusedIds.push(card.id);
  }
}

function slotOf(id: number, index: number): number {
  return ~((id << CARD_SHIFT) + index);
}

/** An immediate, a hole in a JavaScript array and a slot that is not in use all read as `NULL`. */
function referenceAt(slots: Slots, index: number): Ref {
  const value = index < slots.length ? slots[index] | 0 : NULL;
  return isRef(value) ? (value as Ref) : NULL;
}

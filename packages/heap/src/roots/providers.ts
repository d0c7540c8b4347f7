import type { AddedProvider, RootProvider } from '../api';
import { show } from '../arguments';
import { HeapStateError, InvalidArgumentError, OutOfBoundsError, ReleasedRootError } from '../errors';
import { type RootCards, type SlotSource, type Slots, TrackedRow } from './cards';

/** How the collector comes to know a provider's slots. */
export type ProviderKind = 'exact' | 'ambiguous' | 'reporting';

/** Runs a provider, as the program's own code. */
export type CallOut = (run: () => void) => void;

const MAX_REPORTED_SLOTS = 2 ** 30;
const NO_SLOTS = new Int32Array(0);

class Entry implements SlotSource {
  /** What it gave when it was last asked. */
  slots: Slots = NO_SLOTS;
  readonly row: TrackedRow;

  constructor(
    public provider: RootProvider | null,
    readonly kind: ProviderKind,
    private readonly callOut: CallOut,
    cards: RootCards,
  ) {
    this.row = new TrackedRow(cards, this);
  }

  open(): void {
    this.callOut(() => this.ask());
  }

  ask(): void {
    if (this.provider !== null) this.slots = checkSlots(this.provider());
  }

  /** The slot just past those that it has, or that the collector may still think it has. */
  get end(): number {
    return Math.max(this.slots.length, this.row.seenEnd);
  }
}

/** The root providers of a heap. */
export class Providers {
  /** In the order in which they were added. */
  readonly all = new Set<Entry>();
  /** Those that every pause has to ask. */
  readonly untracked = new Set<Entry>();

  private areAllOpen = false;
  private isAsking = false;

  constructor(
    private readonly cards: RootCards,
    private readonly callProgram: CallOut,
  ) {}

  private readonly callOut: CallOut = (run): void => {
    const { isAsking } = this;
    this.isAsking = true;
    try {
      this.callProgram(run);
    } finally {
      this.isAsking = isAsking;
    }
  };

  add(provider: RootProvider, kind: ProviderKind): AddedProvider {
    const entry = new Entry(provider, kind, this.callOut, this.cards);
    const { row } = entry;
    const isTracked = kind === 'reporting' && this.cards.isTracking;
    if (kind === 'reporting') entry.open();
    this.all.add(entry);
    if (isTracked) row.changedRange(0, entry.end);
    else this.untracked.add(entry);
    return {
      changed: (start, end): void => {
        if (entry.provider === null) refuseReleased();
        if (this.isAsking) refuseInProvider();
        if (start >>> 0 !== start || start >= MAX_REPORTED_SLOTS || !(end === undefined || isEnd(end, start)))
          refuseRange(start, end);
        if (!isTracked) return;
        if (end === undefined) row.changed(start);
        else {
          if (end > entry.end) entry.open();
          row.changedRange(start, Math.min(end, entry.end));
        }
      },
      release: (): void => {
        if (!this.all.delete(entry)) refuseReleased();
        this.untracked.delete(entry);
        entry.provider = null;
        entry.slots = NO_SLOTS;
        if (isTracked) row.changedRange(0, entry.end);
      },
    };
  }

  /** Asks the providers for their slots. Unless `all` is set, it leaves out tracked ones that have reported nothing. */
  open(all: boolean): void {
    const entries = all ? this.all : this.untracked;
    this.areAllOpen = false;
    if (this.all.size === 0) return;
    this.callOut(() => {
      for (const entry of entries) entry.ask();
    });
    if (!all) this.cards.openChanged();
    refuseOverlaps(entries);
    this.areAllOpen = entries.size === this.all.size;
  }

  /** For a pause that began as a short one, and has come to need all roots. */
  openRest(): void {
    if (!this.areAllOpen && this.untracked.size < this.all.size) this.open(true);
  }

  /** What the providers gave when they were last asked. Those that report their changes are exact. */
  slotsOf(wanted: 'exact' | 'ambiguous'): Slots[] {
    return [...this.all]
      .filter(({ kind }) => (kind === 'ambiguous') === (wanted === 'ambiguous'))
      .map(({ slots }) => slots);
  }

  /** After all have been opened: has the next pause read every slot, whatever was reported. */
  distrust(): void {
    for (const entry of this.all)
      if (!this.untracked.has(entry)) this.cards.note(entry.row, 0, entry.end, true);
  }

  /** After all have been opened. */
  verify(): void {
    for (const entry of this.all) if (!this.untracked.has(entry)) this.cards.verify(entry.row);
  }
}

function isEnd(end: number, start: number): boolean {
  return end >= start && (Number.isInteger(end) || end === Number.POSITIVE_INFINITY);
}

function refuseRange(start: unknown, end: unknown): never {
  throw new OutOfBoundsError(
    `changed takes a slot from 0 to 2^30 - 1, and perhaps an end that is not below it, not ${show(start)}${end === undefined ? '' : ` and ${show(end)}`}.`,
  );
}

function refuseInProvider(): never {
  throw new HeapStateError(
    'changed cannot be called inside a root provider. Call it where the slots are stored in.',
  );
}

function refuseReleased(): never {
  throw new ReleasedRootError('This root provider was released already.');
}

function checkSlots(slots: Slots): Slots {
  if (!(slots instanceof Int32Array || Array.isArray(slots))) {
    throw new InvalidArgumentError(
      `A root provider must return an Int32Array or an array, not ${show(slots)}.`,
    );
  }
  if (isDetached(slots)) {
    throw new InvalidArgumentError(
      'A root provider returned a detached view. Make the view anew after a WebAssembly.Memory has grown.',
    );
  }
  return slots;
}

/** A detached view looks empty, which would silently drop all of its roots. */
function isDetached(slots: Slots): boolean {
  if (Array.isArray(slots) || slots.length > 0) return false;
  try {
    slots.subarray(0, 0);
    return false;
  } catch {
    return true;
  }
}

/** A compacting collector would move the reference in a slot that two providers give twice. */
function refuseOverlaps(entries: ReadonlySet<Entry>): void {
  if (entries.size < 2) return;
  const firstOf = new Map<object, Slots>();
  const sharing = new Map<object, Slots[]>();
  for (const { slots, kind } of entries) {
    if (kind === 'ambiguous' || slots.length === 0) continue;
    const store = Array.isArray(slots) ? slots : slots.buffer;
    const first = firstOf.get(store);
    if (first === undefined) firstOf.set(store, slots);
    else if (sharing.get(store)?.push(slots) === undefined) sharing.set(store, [first, slots]);
  }
  for (const [store, views] of sharing) {
    if (Array.isArray(store) || overlap(views as Int32Array[]))
      throw new InvalidArgumentError(
        'Two root providers returned the same slots. Each slot may be given once.',
      );
  }
}

function overlap(views: Int32Array[]): boolean {
  views.sort((a, b) => a.byteOffset - b.byteOffset);
  return views.some(
    (view, i) => i > 0 && view.byteOffset < views[i - 1].byteOffset + views[i - 1].byteLength,
  );
}

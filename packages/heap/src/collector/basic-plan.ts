import { CorruptHeapError } from '../errors';
import { NULL, type Ref } from '../values';
import type {
  AllocationBuffer,
  CollectionKind,
  CollectionRequest,
  Helpers,
  Host,
  PageAccount,
  Placement,
  Plan,
} from './contract';
import { type Address, isObjectHeader, parseObjects, sizeOf, strideOf } from './layout';
import type { BasicSpace, PageMap } from './space';

/** The largest object of an ordinary space, 8 KiB. Larger ones go to the space that never moves them. */
export const MAX_SMALL_WORDS = 2048;

/** The parts of a `BasicPlan`. */
export interface BasicPlanParts<S extends BasicSpace = BasicSpace> {
  pages: PageMap;
  /** Takes new objects. */
  main: S;
  /** Takes large and fixed objects, and never moves them. It may be `main`. */
  fixed: S;
  /** Any further spaces. */
  others?: readonly S[];
  /** Spaces that hold objects, and are collected by other means than the others. */
  untraced?: readonly BasicSpace[];
  helpers?: Helpers;
}

/**
 * A list that each thread of a shared heap keeps for itself, such as a log or its grey objects. It goes to the thread
 * that stops the others, in records of two integers, of which the first is never 0.
 */
export interface Channel<First extends number = number, Second extends number = number> {
  /** Empties this thread's list. */
  drain(send: (first: First, second: Second) => void): void;
  /** Adds a record that another thread has sent. They come in their order. */
  adopt(first: First, second: Second): void;
}

/** Something that a plan holds, and that `stats()` should cover. */
export interface PlanPart {
  /** Running totals, by name. */
  readonly totals?: Record<string, number>;
  /** The size of its lists outside the heap. */
  readonly externalBytes?: number;
}

/** The part of a plan over a set of spaces that does not depend on how they are collected. */
export abstract class BasicPlan<S extends BasicSpace = BasicSpace> implements Plan {
  readonly pages: PageMap;
  readonly spaces: readonly S[];
  readonly helpers: Helpers | undefined;
  readonly pageAccount: PageAccount | undefined;
  private readonly all: readonly BasicSpace[];
  private readonly heldParts: PlanPart[] = [];
  private readonly openChannels: Channel[] = [];
  protected readonly main: S;
  protected readonly fixed: S;

  constructor(
    readonly host: Host,
    parts: BasicPlanParts<S>,
  ) {
    this.pages = parts.pages;
    this.main = parts.main;
    this.fixed = parts.fixed;
    this.spaces = [...new Set([parts.main, parts.fixed, ...(parts.others ?? [])])];
    this.all = [...this.spaces, ...(parts.untraced ?? [])];
    this.helpers = parts.helpers;
    this.pageAccount = parts.pages.account;
  }

  bufferFor(sizeWords: number): AllocationBuffer | undefined {
    return this.main.bufferFor?.(sizeWords);
  }

  allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const space = placement === 'fixed' || sizeWords > MAX_SMALL_WORDS ? this.fixed : this.main;
    return this.allocateIn(space, header, sizeWords);
  }

  abstract collect(request: CollectionRequest): CollectionKind;

  usedWords(): number {
    return this.total((space) => space.usedWords());
  }

  flushBuffers(): void {
    for (const space of this.all) space.flush?.();
  }

  /** A record of 0 and an index comes before those of each channel that has any. */
  flush(send: (item: number) => void): void {
    this.flushBuffers();
    for (const [index, channel] of this.openChannels.entries()) {
      let isFirst = true;
      channel.drain((first, second) => {
        if (isFirst) for (const item of [0, index]) send(item);
        isFirst = false;
        send(first);
        send(second);
      });
    }
  }

  /** With `except`, leaves out the objects of that space. */
  forEachObject(visit: (obj: Ref) => void, except?: S): void {
    this.beforeWalk();
    for (const space of this.all) if (space !== except) space.settle?.();
    this.pages.forEachRun((run, end, owner) => {
      if (owner !== except?.owner) parseObjects(this.host.memory.words, run, end, visit);
    });
  }

  findObject(address: number): Ref {
    this.beforeWalk(address);
    const run = this.pages.runOf(address);
    if (run === 0) return NULL;
    for (const space of this.all) space.settle?.(run);
    const { words } = this.host.memory;
    let start = this.pages.runOf(address);
    if (start === 0) return NULL;
    while (start + strideOf(words, start) <= address) start += strideOf(words, start);
    return isObjectHeader(words[start]) ? (start as Ref) : NULL;
  }

  verify(): void {
    this.beforeWalk();
    this.pages.verify();
    for (const space of this.all) {
      space.settle?.();
      space.verify();
    }
    this.pages.forEachRun((run, end) => this.verifyRun(run, end));
  }

  counters(): Record<string, number> {
    const totals: Record<string, number> = {};
    for (const space of this.all) {
      for (const [name, count] of Object.entries(space.counters?.() ?? {}))
        totals[name] = (totals[name] ?? 0) + count;
    }
    return Object.assign(totals, ...this.heldParts.map((part) => part.totals));
  }

  externalBytes(): number {
    const spaces = this.total((space) => space.externalBytes?.() ?? 0);
    return this.heldParts.reduce((sum, part) => sum + (part.externalBytes ?? 0), spaces);
  }

  /**
   * Runs before a walk or a check of the heap, or a search for one address. A plan finishes here whatever would let
   * those meet dead objects. A short pause may search, so a plan can instead have `findObject` refuse the dead.
   */
  protected beforeWalk(_address?: number): void {}

  /** Has `counters` and `externalBytes` include these. */
  protected addParts(...parts: (PlanPart | undefined)[]): void {
    for (const part of parts) if (part !== undefined) this.heldParts.push(part);
  }

  /** Has `flush` send these lists, and gives the plan a `receive` that takes them in. Call it while the plan is made. */
  protected addChannels(...channels: Channel[]): void {
    const { openChannels } = this;
    openChannels.push(...channels);
    (this as Plan).receive = (items): void => {
      for (let i = 0, channel = openChannels[0]; i < items.length; i += 2) {
        if (items[i] === 0) channel = openChannels[items[i + 1]];
        else channel.adopt(items[i], items[i + 1]);
      }
    };
  }

  protected allocateIn(space: BasicSpace, header: number, sizeWords: number): Ref {
    const obj = space.allocate(sizeWords);
    if (obj !== 0) this.host.memory.words[obj] = header;
    return obj as Ref;
  }

  private total(measure: (space: BasicSpace) => number): number {
    return this.all.reduce((sum, space) => sum + measure(space), 0);
  }

  private verifyRun(run: Address, end: Address): void {
    const { words } = this.host.memory;
    for (let address = run; address < end; address += sizeOf(words, address)) {
      const size = sizeOf(words, address);
      if (
        (words[address] !== 0 && (words[address] & 1) === 0) ||
        size < 2 ||
        size & 1 ||
        address + size > end
      ) {
        throw new CorruptHeapError(
          `The run of pages at ${run} does not parse: word ${address} holds ${words[address]}, which is no header.`,
        );
      }
    }
  }
}

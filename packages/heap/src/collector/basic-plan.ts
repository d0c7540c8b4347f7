import { CorruptHeapError } from '../errors';
import { NULL, type Ref } from '../values';
import type {
  AllocationBuffer,
  CollectionKind,
  CollectionRequest,
  Helpers,
  Host,
  Placement,
  Plan,
} from './contract';
import { type Address, isObjectHeader, parseObjects, sizeOf } from './layout';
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

/** The part of a plan over a set of spaces that does not depend on how they are collected. */
export abstract class BasicPlan<S extends BasicSpace = BasicSpace> implements Plan {
  readonly pages: PageMap;
  readonly spaces: readonly S[];
  readonly helpers: Helpers | undefined;
  private readonly all: readonly BasicSpace[];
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

  flush(_send: (item: number) => void): void {
    for (const space of this.all) space.flush?.();
  }

  /** With `except`, leaves out the objects of that space. */
  forEachObject(visit: (obj: Ref) => void, except?: S): void {
    for (const space of this.all) if (space !== except) space.settle?.();
    this.pages.forEachRun((run, end, owner) => {
      if (owner !== except?.owner) parseObjects(this.host.memory.words, run, end, visit);
    });
  }

  findObject(address: number): Ref {
    const run = this.pages.runOf(address);
    if (run === 0) return NULL;
    for (const space of this.all) space.settle?.(run);
    const { words } = this.host.memory;
    let start = this.pages.runOf(address);
    if (start === 0) return NULL;
    while (start + sizeOf(words, start) <= address) start += Math.max(2, sizeOf(words, start));
    return isObjectHeader(words[start]) ? (start as Ref) : NULL;
  }

  verify(): void {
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
    return totals;
  }

  externalBytes(): number {
    return this.total((space) => space.externalBytes?.() ?? 0);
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

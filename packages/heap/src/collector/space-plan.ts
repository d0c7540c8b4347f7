import { CorruptHeapError } from '../errors';
import { NULL, type Ref } from '../values';
import type { AllocationBuffer, CollectionKind, CollectionRequest, Host, Placement, Plan } from './contract';
import { type Address, isObjectHeader, parseObjects, sizeOf } from './layout';
import type { PageMap, Space } from './space';
import { type TraceOptions, Tracer } from './tracer';

/** The largest object of an ordinary space, 8 KiB. Larger ones go to the space that never moves them. */
export const MAX_SMALL_WORDS = 2048;

/** The parts of a `SpacePlan`. */
export interface SpacePlanParts {
  pages: PageMap;
  /** Takes new objects. */
  main: Space;
  /** Takes large and fixed objects, and never moves them. It may be `main`. */
  fixed: Space;
  /** Any further spaces. */
  others?: readonly Space[];
  markStackCapacity?: number;
}

/** A stop-the-world tracing collector over a set of spaces. Extend it to collect only some of them at a time. */
export class SpacePlan implements Plan {
  readonly pages: PageMap;
  readonly spaces: readonly Space[];
  protected readonly main: Space;
  protected readonly fixed: Space;
  protected readonly tracer: Tracer;

  constructor(
    readonly host: Host,
    parts: SpacePlanParts,
  ) {
    this.pages = parts.pages;
    this.main = parts.main;
    this.fixed = parts.fixed;
    this.spaces = [...new Set([parts.main, parts.fixed, ...(parts.others ?? [])])];
    this.tracer = new Tracer(host.memory, parts.pages.ownerTable, parts.markStackCapacity);
  }

  bufferFor(sizeWords: number): AllocationBuffer | undefined {
    return this.main.bufferFor?.(sizeWords);
  }

  allocate(header: number, sizeWords: number, placement: Placement): Ref {
    const space = placement === 'fixed' || sizeWords > MAX_SMALL_WORDS ? this.fixed : this.main;
    return this.allocateIn(space, header, sizeWords);
  }

  collect(request: CollectionRequest): CollectionKind {
    this.collectSpaces(this.spaces, { exhaustive: request === 'exhaustive' });
    return 'full';
  }

  usedWords(): number {
    return this.total((space) => space.usedWords());
  }

  /** With `except`, leaves out the objects of that space. */
  forEachObject(visit: (obj: Ref) => void, except?: Space): void {
    for (const space of this.spaces) if (space !== except) space.settle?.();
    this.pages.forEachRun((run, end, owner) => {
      if (owner !== except?.owner) parseObjects(this.host.memory.words, run, end, visit);
    });
  }

  findObject(address: number): Ref {
    if (this.pages.runOf(address) === 0) return NULL;
    for (const space of this.spaces) space.settle?.();
    const { words } = this.host.memory;
    let start = this.pages.runOf(address);
    if (start === 0) return NULL;
    while (start + sizeOf(words, start) <= address) start += Math.max(2, sizeOf(words, start));
    return isObjectHeader(words[start]) ? (start as Ref) : NULL;
  }

  verify(): void {
    this.pages.verify();
    for (const space of this.spaces) {
      space.settle?.();
      space.verify();
    }
    this.pages.forEachRun((run, end) => this.verifyRun(run, end));
  }

  counters(): Record<string, number> {
    const totals: Record<string, number> = { markStackOverflows: this.tracer.grey.overflows };
    for (const space of this.spaces) {
      for (const [name, count] of Object.entries(space.counters?.() ?? {}))
        totals[name] = (totals[name] ?? 0) + count;
    }
    return totals;
  }

  externalBytes(): number {
    return this.tracer.grey.byteLength + this.total((space) => space.externalBytes?.() ?? 0);
  }

  protected allocateIn(space: Space, header: number, sizeWords: number): Ref {
    const obj = space.allocate(sizeWords);
    if (obj !== 0) this.host.memory.words[obj] = header;
    return obj as Ref;
  }

  /** Collects some spaces. `traceIncoming` traces the edges that lead into them from the others. */
  protected collectSpaces(
    condemned: readonly Space[],
    options: TraceOptions,
    traceIncoming?: () => void,
  ): void {
    const { host, tracer, pages } = this;
    const pinned = host.roots.pinned();
    pages.collecting = true;
    host.phase('roots', () => {
      tracer.begin(options);
      for (const space of condemned) space.prepare(tracer);
      for (const obj of pinned) tracer.pin(obj);
      traceIncoming?.();
      host.roots.update((ref) => tracer.keep(ref));
    });
    host.phase('trace', () => tracer.drain());
    host.phase('references', () => host.references.process(tracer));
    host.phase('release', () => {
      for (const space of condemned) space.release();
    });
    for (const space of condemned) if (space.compact) host.phase('compact', () => space.compact?.(this));
    pages.collecting = false;
  }

  private total(measure: (space: Space) => number): number {
    return this.spaces.reduce((sum, space) => sum + measure(space), 0);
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

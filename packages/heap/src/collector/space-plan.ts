import type { Ref } from '../values';
import { BasicPlan, type BasicPlanParts } from './basic-plan';
import type { CollectionKind, CollectionRequest, Host, Liveness, Roots } from './contract';
import type { Crew, Space } from './space';
import { type TraceOptions, Tracer } from './tracer';

/** The parts of a `SpacePlan`. */
export interface SpacePlanParts extends BasicPlanParts<Space> {
  markStackCapacity?: number;
  /** With these, tracing is parallel, unless `serial` says that they have other work. */
  helpers?: Crew;
  serial?: boolean;
}

/** A stop-the-world tracing collector over a set of spaces. Extend it to collect only some of them at a time. */
export class SpacePlan extends BasicPlan<Space> {
  readonly zeroesUnlocked = true;
  protected readonly tracer: Tracer;
  /** What the latest collection pinned. */
  protected pinnedAtStart: readonly Ref[] = [];

  constructor(host: Host, parts: SpacePlanParts) {
    super(host, parts);
    const { pages, markStackCapacity } = parts;
    const helpers = parts.serial ? undefined : parts.helpers;
    this.tracer =
      helpers?.createTracer(pages, this.spaces, markStackCapacity) ??
      new Tracer(host.memory, pages.ownerTable, markStackCapacity);
  }

  collect(request: CollectionRequest): CollectionKind {
    this.collectSpaces(this.spaces, { exhaustive: request === 'exhaustive' });
    return 'full';
  }

  planRetry(sizeWords: number, retries: number): boolean {
    return this.spaces.some((space) => space.planRetry?.(sizeWords, retries));
  }

  override counters(): Record<string, number> {
    return { ...this.tracer.counters(), ...super.counters() };
  }

  override externalBytes(): number {
    return this.tracer.byteLength + super.externalBytes();
  }

  /**
   * Collects some spaces. `traceIncoming` traces the edges that lead into them from the others. `liveness` is what
   * weak references and finalizers see of the tracer, and `roots` are those that may lead into the spaces.
   */
  protected collectSpaces(
    condemned: readonly Space[],
    options: TraceOptions,
    traceIncoming?: () => void,
    liveness: Liveness = this.tracer,
    roots: Pick<Roots, 'pinned' | 'update'> = this.host.roots,
  ): void {
    const { host, tracer, pages } = this;
    const pinned = roots.pinned();
    this.pinnedAtStart = pinned;
    pages.collecting = true;
    host.phase('roots', () => {
      tracer.begin(options);
      for (const space of condemned) space.prepare(tracer);
      for (const obj of pinned) tracer.pin(obj);
      traceIncoming?.();
      roots.update((ref) => tracer.keep(ref));
    });
    host.phase('trace', () => tracer.drain());
    host.phase('references', () => host.references.process(liveness));
    host.phase('release', () => {
      for (const space of condemned) space.release();
      for (const space of condemned) space.afterRelease?.();
    });
    for (const space of condemned) if (space.compact) host.phase('compact', () => space.compact?.(this));
    pages.collecting = false;
  }
}

import type { Ref } from '@tricolor/heap';
import {
  type Memory,
  type Space,
  type TraceOptions,
  type TracePolicy,
  Tracer,
} from '@tricolor/heap/collector';
import { BoundedStack } from './bounded-stack';
import type { HelperCrew } from './helper-crew';
import { SharedTrace } from './shared-trace';

/**
 * A tracer whose closure is computed by the mutator and the helpers together (handbook 14.5, 14.6). A collection
 * that condemns pages under a policy that is not shared is traced serially.
 */
export class ParallelTracer extends Tracer {
  private readonly shared: SharedTrace;
  private readonly traceTogether: () => void;
  private readonly bounded: BoundedStack | undefined;
  private isShared = false;
  /** Later drains follow weak tables, an object at a time, which is not worth waking anyone for. */
  private isFirstDrain = false;

  constructor(
    memory: Memory,
    ownerTable: number,
    private readonly spaces: readonly Space[],
    crew: HelperCrew,
    markStackCapacity?: number,
  ) {
    super(memory, ownerTable, markStackCapacity);
    const policies = spaces.flatMap((space) => space.sharedPolicy ?? []);
    if (markStackCapacity !== undefined) this.bounded = new BoundedStack(memory, markStackCapacity);
    const shared = new SharedTrace(memory, ownerTable, policies, crew, this.bounded);
    this.shared = shared;
    this.traceTogether = crew.job(() => {
      if (!crew.isHelper) {
        shared.finish(true);
        return;
      }
      while (crew.isOpen && !crew.isStopping) {
        shared.help();
        crew.waitUntil(() => !crew.isOpen || crew.isStopping || !shared.packets.isEmpty);
      }
      for (const policy of policies) policy.finish?.();
    });
  }

  override get byteLength(): number {
    return super.byteLength + this.shared.stack.byteLength;
  }

  override counters(): Record<string, number> {
    const markStackOverflows = this.grey.overflows + (this.bounded?.overflow.overflows ?? 0);
    return { markStackOverflows, ...this.shared.counters() };
  }

  override begin(options: TraceOptions): void {
    super.begin(options);
    this.isShared = this.isFirstDrain = true;
  }

  override condemn(owner: number, policy: TracePolicy): void {
    super.condemn(owner, policy);
    this.isShared &&= this.spaces.some((space) => space === policy && space.sharedPolicy?.owner === owner);
  }

  override keep(obj: Ref): Ref {
    return this.isShared ? this.shared.keep(obj) : super.keep(obj);
  }

  override pin(obj: Ref): void {
    if (this.isShared) this.shared.pin(obj);
    else super.pin(obj);
  }

  override observe(observer: ((obj: Ref) => void) | null): void {
    if (this.isShared) this.shared.observe(observer);
    else super.observe(observer);
  }

  override drain(): void {
    if (!this.isShared) super.drain();
    else if (this.isFirstDrain) this.traceTogether();
    else this.shared.drain();
    this.isFirstDrain = false;
  }
}

import {
  type Heap,
  InvalidArgumentError,
  type Ref,
  TypeMismatchError,
  UnsupportedError,
} from '@tricolor/heap';
import { FIXED, planOf } from '@tricolor/heap/collector';
import { isWeak } from './header';
import { ReplicatingPlan } from './replicating-plan';

function replicatingPlanOf(call: string, heap: Heap): ReplicatingPlan {
  const plan = planOf(heap);
  if (plan instanceof ReplicatingPlan) return plan;
  throw new UnsupportedError(`${call} needs a heap whose collector is replicating().`);
}

/** The plan of a heap that finds pure objects. */
export function analystOf(call: string, heap: Heap): ReplicatingPlan {
  const plan = replicatingPlanOf(call, heap);
  if (plan.verdicts.analyses) return plan;
  throw new UnsupportedError(`${call} needs the analysis that purity: false turns off.`);
}

/** Makes every later write to an object throw a `FrozenObjectError`, and returns it. What it refers to is left as it is. */
export function freeze(heap: Heap, obj: Ref): Ref {
  const plan = replicatingPlanOf('freeze', heap);
  const { name } = heap.typeOf(obj);
  const header = plan.host.memory.words[obj];
  if (isWeak(header)) throw new TypeMismatchError(`Cannot freeze a ${name}: the collector may clear it.`);
  if ((header & FIXED) !== 0)
    throw new InvalidArgumentError(
      `Cannot freeze the fixed ${name} at ${obj}: a view of it can write past every barrier. Freeze a copy that may move.`,
    );
  plan.freeze(obj);
  return obj;
}

/**
 * Whether an object, and all that it reaches, is known to be immutable. It is exact after `collect()`. At other
 * times it may be false for an object that has become pure, and is never true for one that is not.
 */
export function isPure(heap: Heap, obj: Ref): boolean {
  const { verdicts } = analystOf('isPure', heap);
  heap.typeOf(obj);
  return verdicts.isPure(obj);
}

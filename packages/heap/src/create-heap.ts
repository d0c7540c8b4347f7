import type { Heap, HeapOptions } from './api';
import { checkBoolean, checkFunction, checkInteger, checkNumber, checkOptions, show } from './arguments';
import type { Collector } from './collector/contract';
import { MAX_EXTRA_WORDS } from './collector/layout';
import type { Memory } from './collector/memory';
import type { Team } from './collector/team';
import { Engine } from './engine';
import { InvalidArgumentError } from './errors';
import { growByLiveData } from './growth';
import { Checker } from './mutator/checker';
import { DirectHeap } from './mutator/direct-heap';
import { InterceptedHeap } from './mutator/intercepted-heap';
import { ScalarBarrierHeap } from './mutator/scalar-barrier-heap';
import { canDetach, openRegion } from './region';

const MIN_HEAP_BYTES = 2 ** 16;
const MAX_HEAP_BYTES = 2 ** 32;
const OPTIONS: readonly (keyof HeapOptions)[] = [
  'collector',
  'size',
  'maxSize',
  'growth',
  'collectEarly',
  'maxCollectorShare',
  'memory',
  'byteOffset',
  'checked',
  'stress',
  'onEvent',
];

/** Makes a heap. It reserves `maxSize` bytes of address space at once, and touches pages as it needs them. */
export function createHeap(options: HeapOptions): Heap {
  return createMember(options, null);
}

/** One thread's heap. For a shared one, `makeTeam` gets the memory once the options are checked. */
export function createMember(
  options: HeapOptions,
  makeTeam: ((memory: Memory) => Team) | null,
  attaches = false,
): Heap {
  const {
    stress = 0,
    checked = false,
    growth = growByLiveData(),
    collectEarly = true,
    maxCollectorShare = 1,
    onEvent,
  } = checkOptions('createHeap', options, OPTIONS);
  const collector = checkCollector(options.collector);
  const size = checkInteger(
    'size, in bytes (64 KiB to 4 GiB),',
    options.size,
    MIN_HEAP_BYTES,
    MAX_HEAP_BYTES,
  );
  const maxSize = checkInteger(
    'maxSize, in bytes (size to 4 GiB),',
    options.maxSize ?? size,
    size,
    MAX_HEAP_BYTES,
  );
  checkInteger('stress', stress, 0, 2 ** 30);
  checkBoolean('checked', checked);
  checkFunction('growth', growth);
  if (growth.shrink !== undefined) checkFunction('growth.shrink', growth.shrink);
  checkBoolean('collectEarly', collectEarly);
  checkNumber('maxCollectorShare', maxCollectorShare, 0.01, 1);
  if (onEvent !== undefined) checkFunction('onEvent', onEvent);

  const shared = makeTeam !== null || collector.hasHelpers === true;
  const memory = openRegion(options.memory, options.byteOffset, maxSize, { shared, inUse: attaches });
  if (!attaches) memory.sizeBytes = size;
  memory.poisons = stress > 0;
  const engine = new Engine(
    collector,
    memory,
    {
      stress,
      checked,
      growth,
      collectEarly,
      maxCollectorShare,
      ownsMemory: options.memory === undefined,
      onEvent,
    },
    makeTeam?.(memory) ?? null,
  );
  const heap = heapOf(engine, checked, canDetach(options.memory));
  engine.team?.join(heap.asMember());
  return heap;
}

/** The cheapest class that sees all that it has to. */
function heapOf(engine: Engine, checked: boolean, detachable: boolean): DirectHeap {
  const { read, writeScalars, writeRoot } = engine.plan.barriers ?? {};
  if (checked || detachable || read || writeRoot)
    return new InterceptedHeap(engine, checked ? new Checker(engine) : null);
  return writeScalars ? new ScalarBarrierHeap(engine) : new DirectHeap(engine);
}

function checkCollector(collector: Collector): Collector {
  if (typeof collector?.create !== 'function' || typeof collector.capabilities !== 'object') {
    const advice =
      typeof collector === 'function' ? 'Call it, as in semispace().' : 'Pass one such as semispace().';
    throw new InvalidArgumentError(`collector must be a collector, not ${show(collector)}. ${advice}`);
  }
  checkInteger(`extraWords of ${collector.name}`, collector.extraWords ?? 0, 0, MAX_EXTRA_WORDS);
  return collector;
}

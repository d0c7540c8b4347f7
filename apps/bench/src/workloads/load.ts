import { InputError, messageOf } from '../errors';
import { importDefault, isPath } from '../modules';
import { workloads } from '.';
import { besideForest } from './beside-forest';
import { shapes } from './shapes';
import type { Workload } from './workload';

const DEFAULT_ROOM = 4;

/** A workload or shape by name, or the default export of a module. */
export async function loadWorkload(name: string): Promise<Workload> {
  if (!isPath(name)) return workloads[name] ?? shapes[name] ?? besideForest[name];
  const own = (await importDefault(name).catch((error) => {
    throw new InputError(`Cannot load the workload ${name}: ${messageOf(error)}`);
  })) as Workload | undefined;
  if (typeof own?.onHeap !== 'function' || typeof own.liveBytes !== 'function')
    throw new InputError(
      `The default export of ${name} must be a workload, with the functions onHeap and liveBytes.`,
    );
  const bytes = (method: 'liveBytes' | 'heapBytes', scale: number): number => {
    const value = own[method](scale);
    if (Number.isFinite(value) && value > 0) return value;
    throw new InputError(`${method} of ${name} must return a positive number, not ${String(value)}.`);
  };
  return {
    description: name,
    needs: own.needs,
    onHeap: own.onHeap.bind(own),
    plain: own.plain?.bind(own),
    liveBytes: (scale): number => bytes('liveBytes', scale),
    heapBytes: (scale): number =>
      'heapBytes' in own ? bytes('heapBytes', scale) : DEFAULT_ROOM * bytes('liveBytes', scale),
  };
}

import type { Heap } from '../api';
import { checkInteger, checkOptions, show } from '../arguments';
import { HEADER_TAG } from '../collector/layout';
import { InvalidArgumentError, TypeMismatchError, UnsupportedError } from '../errors';
import type { DirectHeap } from '../mutator/direct-heap';
import { InterceptedHeap } from '../mutator/intercepted-heap';
import { internalsOf } from '../mutator/internals';
import type { TypeInfo } from '../type-table';
import type { HeapType } from '../types';
import { abiImportsOf, checkBarriers, NAMESPACE, type Needs } from './abi';
import { constantsOf } from './constants';
import { ControlBlock } from './control-block';
import { slowPaths } from './functions';

const DEFAULT_STACK_SLOTS = 4096;
const MAX_STACK_SLOTS = 2 ** 26;

/** The options of `instantiate`. */
export interface WasmOptions {
  /** The memory that the heap was created in. */
  memory: WebAssembly.Memory;
  /** The types that the module imports by name. */
  types?: readonly HeapType[];
  /** The module's other imports. Their functions may use the heap, and call back into the module. */
  imports?: WebAssembly.Imports;
  /** The size of the module's shadow stack, which lies in the heap. Default: 4,096. */
  stackSlots?: number;
}

/** A module that is linked to a heap. */
export interface WasmInstance<Exports = WebAssembly.Exports> {
  /** Any call of one of these functions may collect. */
  readonly exports: Exports;
  /** Gives the shadow stack back to the heap. The exported functions throw from then on. */
  release(): void;
}

/** Instantiates a module that follows the ABI. It refuses one that lacks a barrier that the heap needs. May collect. */
export async function instantiate<Exports = WebAssembly.Exports>(
  heap: Heap,
  source: WebAssembly.Module | BufferSource,
  options: WasmOptions,
): Promise<WasmInstance<Exports>> {
  const {
    memory,
    types = [],
    imports = {},
    stackSlots = DEFAULT_STACK_SLOTS,
  } = checkOptions('instantiate', options, ['memory', 'types', 'imports', 'stackSlots']);
  if (!(memory instanceof WebAssembly.Memory)) {
    throw new InvalidArgumentError(`memory must be the heap's WebAssembly.Memory, not ${show(memory)}.`);
  }
  checkInteger('stackSlots', stackSlots, 0, MAX_STACK_SLOTS);
  if (Object.hasOwn(imports, NAMESPACE))
    throw new InvalidArgumentError(`imports may not replace ${NAMESPACE}.`);
  const module = source instanceof WebAssembly.Module ? source : await WebAssembly.compile(source);
  const inside = internalsOf(heap);
  const infos = checkTypes(inside, types);
  const needs = needsOf(inside);
  const imported = abiImportsOf(module);
  checkBarriers(inside.engine, needs, imported);

  const buffers = infos.flatMap((type) => (type.kind === 'struct' && !needs.checked ? [type.buffer] : []));
  const block = new ControlBlock(inside, buffers, stackSlots);
  try {
    if (!block.liesIn(memory)) throw new InvalidArgumentError('The heap was not created in this memory.');
    const abi = {
      memory,
      ...Object.fromEntries(constantsOf(inside.engine.memory.words.byteOffset, block, needs, infos)),
      ...slowPaths(inside),
      stack_overflow: (): never => block.refuseOverflow(),
    };
    const unknown = imported.find((name) => !Object.hasOwn(abi, name));
    if (unknown !== undefined) {
      throw new UnsupportedError(
        `The module imports ${show(unknown)}, which is neither in ${NAMESPACE} nor about one of the types given: ` +
          `${infos.map((type) => type.name).join(', ') || 'none'}.`,
      );
    }
    const instance = await WebAssembly.instantiate(
      module,
      linked(module, { ...imports, [NAMESPACE]: abi }, block),
    );
    const exports = Object.entries(instance.exports).map(([name, value]) => [
      name,
      typeof value === 'function' ? (...args: unknown[]): unknown => block.callIn(value, args) : value,
    ]);
    return { exports: Object.freeze(Object.fromEntries(exports)), release: (): void => block.release() };
  } catch (error) {
    block.release();
    throw error;
  }
}

function needsOf(heap: DirectHeap): Needs {
  const { write, read, writeScalars } = heap.engine.plan.barriers ?? {};
  // biome-ignore lint/complexity/useLiteralKeys: the brackets reach a private field, and keep its type checked.
  const checked = heap instanceof InterceptedHeap && heap['checker'] !== null;
  return {
    writeTrap: checked ? HEADER_TAG : (write?.trap ?? 0),
    reads: checked || read !== undefined,
    scalars: writeScalars !== undefined,
    checked,
  };
}

function checkTypes(heap: DirectHeap, types: readonly HeapType[]): TypeInfo[] {
  if (!Array.isArray(types)) throw new InvalidArgumentError(`types must be an array, not ${show(types)}.`);
  return [...new Set(types)].map((type) => {
    const info = heap.engine.types[type?.id];
    if (info !== undefined && info === type) return info;
    throw new TypeMismatchError(`${show(type?.name ?? type)} is not a type of this heap.`);
  });
}

/** What the module imports, with each function made to return the allocation buffers first. */
function linked(
  module: WebAssembly.Module,
  imports: WebAssembly.Imports,
  block: ControlBlock,
): WebAssembly.Imports {
  const result: WebAssembly.Imports = Object.create(null);
  for (const { module: namespace, name, kind } of WebAssembly.Module.imports(module)) {
    const value = imports[namespace]?.[name];
    result[namespace] ??= Object.create(null);
    result[namespace][name] =
      kind === 'function' && typeof value === 'function'
        ? (...args: unknown[]): unknown => block.callOut(value, args)
        : value;
  }
  return result;
}

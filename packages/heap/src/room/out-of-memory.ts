import { countObjects } from '../census';
import { typeIdOf, WORD_BYTES } from '../collector/layout';
import type { Engine } from '../engine';
import { OutOfMemoryError } from '../errors';
import { isRef } from '../values';

const TOP_TYPES = 5;

/** The error for an object that even an empty heap would have no room for. It takes no look at the heap. */
export function tooLarge(engine: Engine, header: number, sizeWords: number): OutOfMemoryError {
  return errorFor(engine, header, sizeWords, [
    'Even an empty heap could not hold it. Raise size or maxSize.',
  ]);
}

/** The error that says what fills the heap. `cause` is a sentence on why it has given up early. */
export function heapIsFull(
  engine: Engine,
  header: number,
  sizeWords: number,
  cause?: string,
): OutOfMemoryError {
  const contents = engine.inspect(() => [...describeTypes(engine), describeRoots(engine)]);
  const advice = 'Drop some data, or raise size or maxSize.';
  return errorFor(engine, header, sizeWords, [...(cause ? [cause] : []), ...contents, advice]);
}

function errorFor(engine: Engine, header: number, sizeWords: number, sentences: string[]): OutOfMemoryError {
  const { types, memory, collector } = engine;
  return new OutOfMemoryError(
    `Out of memory: no room for a ${types[typeIdOf(header)].name} of ${sizeWords * WORD_BYTES} bytes. ` +
      `The heap may have ${memory.maxBytes} bytes under ${collector.name}, and ${engine.usedBytes()} ` +
      `are in use. ${sentences.join(' ')}`,
  );
}

function describeTypes(engine: Engine): string[] {
  const top = countObjects(engine)
    .slice(0, TOP_TYPES)
    .map(({ type, count, bytes }) => `${type.name} (${counted(count, 'object')}, ${bytes} bytes)`);
  return top.length === 0 ? [] : [`The types that take the most are ${top.join(', ')}.`];
}

function describeRoots({ roots, shared }: Engine): string {
  let provided = 0;
  for (const slots of roots.providers.slotsOf('exact'))
    for (const value of slots) if (isRef(value | 0)) provided++;
  return (
    `${shared ? 'This thread' : 'The program'} has ${counted(roots.handles.count, 'root handle')}, ` +
    `${counted(roots.stack.depth, 'shadow stack slot')}, ${counted(roots.pins.size, 'pin')}, and ` +
    `${counted(provided, 'reference')} in ${counted(roots.providers.all.size, 'root provider')}, such as the handles of a store.`
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

import { type Collector, InvalidArgumentError } from '@tricolor/heap';
import type { Memory } from '@tricolor/heap/collector';

/** All that the threads of a heap must agree on. It is cloneable. */
export interface Signature {
  collector: string;
  /** What the collector's parts have declared with `Memory.declare`, and its capabilities. */
  options: Record<string, string>;
  tableWords: number;
}

/** Call it once the collector has made its plan over the memory. */
export function signatureOf({ name, capabilities, extraWords = 0 }: Collector, memory: Memory): Signature {
  const { moves, pins } = capabilities;
  return {
    collector: name,
    options: { ...memory.declared, moves: String(moves), pins: String(pins), extraWords: String(extraWords) },
    tableWords: memory.reservedWords,
  };
}

/** Refuses a thread whose collector is not the one that the heap was made with. */
export function checkSignature(made: Signature, given: Signature): void {
  const difference = differenceOf(made, given);
  if (difference === undefined) return;
  throw new InvalidArgumentError(
    `The heap was made with ${made.collector}, ${difference}. Attach with the same collector and options.`,
  );
}

function differenceOf(made: Signature, given: Signature): string | undefined {
  if (made.collector !== given.collector) return `and not ${given.collector}`;
  for (const option of Object.keys({ ...made.options, ...given.options })) {
    if (made.options[option] !== given.options[option])
      return `with other options: its ${option} is ${made.options[option]}, and not ${given.options[option]}`;
  }
  return made.tableWords === given.tableWords ? undefined : 'with other options';
}

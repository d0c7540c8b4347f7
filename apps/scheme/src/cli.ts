#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { catalog } from '@tricolor/catalog';
import { createHeap, type Heap } from '@tricolor/heap';
import { Command } from 'commander';
import { parseCollector, parseHeapSize } from './command/arguments';
import { repl } from './command/repl';
import { describeFailure, describeStats } from './command/report';
import { standardInput, writeAll } from './command/streams';
import { SchemeError, SchemeExit } from './errors';
import { Scheme } from './scheme';
import { Source } from './syntax/source';

const GROWING_HEAP = { size: 64 * 2 ** 20, maxSize: 2 ** 31 };

const command = new Command('tricolor-scheme')
  .description('Runs an R7RS Scheme program on a Tricolor heap.')
  .argument('[file]', 'the program; without one, a REPL starts')
  .argument('[arguments...]', 'for the program, which gets them from (command-line)')
  .option('-c, --collector <name>', `one of ${Object.keys(catalog).join(', ')}`, parseCollector, 'default')
  .option('--heap <size>', 'a fixed size such as 64M or 1.5GiB (default: 64M, growing to 2G)', parseHeapSize)
  .option('--stats', "prints the collector's statistics to standard error at the end")
  .parse();

function readProgram(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new SchemeError(`cannot read ${file}: ${(error as Error).message}`);
  }
}

function run(heap: Heap, commandLine: string[]): number {
  const input = new Source(
    'stdin',
    '',
    standardInput(() => scheme.output.flush()),
  );
  const scheme: Scheme = new Scheme(heap, {
    input,
    output: (text): void => writeAll(1, text),
    errorOutput: (text): void => writeAll(2, text),
    commandLine,
  });
  try {
    if (commandLine.length === 0) return repl(scheme, input);
    scheme.load(readProgram(commandLine[0]), commandLine[0]);
    return 0;
  } finally {
    scheme.dispose();
  }
}

const {
  collector,
  heap: size,
  stats,
} = command.opts<{ collector: string; heap?: number; stats?: boolean }>();
let heap: Heap;
try {
  heap = createHeap({ collector: catalog[collector](), ...(size === undefined ? GROWING_HEAP : { size }) });
} catch (error) {
  heap = command.error(`error: cannot make the heap: ${(error as Error).message}`);
}
const startMs = performance.now();
try {
  process.exitCode = run(heap, command.args);
} catch (error) {
  process.exitCode = error instanceof SchemeExit ? error.status : 1;
  if (!(error instanceof SchemeExit)) writeAll(2, describeFailure(error));
}
if (stats) writeAll(2, describeStats(heap, collector, performance.now() - startMs));
heap.dispose();

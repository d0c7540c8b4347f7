#!/usr/bin/env node
import { Command, Option } from 'commander';
import {
  integerFrom,
  parseCollectors,
  parseFactors,
  parseHeapSize,
  parsePaper,
  parseParts,
  parsePercents,
  parseRows,
  parseScale,
  parseSeconds,
  parseShapes,
  parseShard,
  parseSize,
  parseWorkload,
  parseWorkloads,
} from './arguments';
import { USUAL_COLLECTORS } from './collectors';
import { compare } from './commands/compare';
import { csv } from './commands/csv';
import { list } from './commands/list';
import { minheap } from './commands/minheap';
import { memory, objects, paper, pauses, threads } from './commands/paper';
import { report } from './commands/report';
import { run } from './commands/run';
import { scaling } from './commands/scaling';
import { sweep } from './commands/sweep';
import { InputError } from './errors';
import { catchInterruptions, Interruption } from './measure/interruption';
import { printable } from './output';
import { MEASURE_NAMES } from './results/measures';

const program = new Command('tricolor')
  .description("Compares garbage collectors with each other, V8's and Boehm's.")
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) });

function measuring(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option(
      '-c, --collector <names>',
      `all, or names and module paths with commas between them, each with any :option=value (default: ${USUAL_COLLECTORS})`,
      parseCollectors,
    )
    .option('--scale <factor>', 'shrinks or grows the workload', parseScale, 1)
    .option('--timeout <seconds>', 'stops a process that takes longer', parseSeconds, 600)
    .option('--json', 'prints versioned JSON')
    .hook('preAction', (command) => {
      command.setOptionValue('collector', command.opts().collector ?? USUAL_COLLECTORS);
      catchInterruptions();
    });
}

function timing(name: string, description: string): Command {
  return measuring(name, description)
    .argument('<workloads...>', 'names from tricolor list, module paths, or all', parseWorkloads)
    .option('--seed <n>', 'seeds the workload and the order of turns', integerFrom(0, 2 ** 31 - 1), 1)
    .option('--rounds <n>', 'fresh processes for each collector', integerFrom(1, 1000))
    .option('--warmup <n>', 'runs to discard after the cold one', integerFrom(0, 1000))
    .option('--repetitions <n>', 'runs to measure in each process', integerFrom(1, 1000))
    .addOption(new Option('--csv', 'prints CSV').conflicts('json'))
    .option('--force', 'replaces the results file if it exists');
}

function study(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('--scale <factor>', 'shrinks or grows the experiments', parseScale, 1)
    .option('--rounds <n>', 'times that each timing is taken', integerFrom(1, 1000), 3)
    .option('--json', 'prints versioned JSON');
}

program.command('list').description('lists the collectors, peers and workloads').action(list);

timing('run', 'measures workloads in one heap size, each collector in a fresh process')
  .option('--heap <size>', "such as 64M, or 3x the live data (default: the workload's own)", parseHeapSize)
  .option('--no-peers', 'leaves out v8 and boehm')
  .option('-o, --out <file>', 'saves the results as JSON')
  .option('--trace <file>', "saves each thread's phases, for Perfetto")
  .action(run);

timing('sweep', 'measures workloads in multiples of their smallest heaps')
  .option('--factors <list>', 'the multiples', parseFactors, [1.25, 1.5, 2, 3, 4, 6])
  .option('--min-heap <size>', 'takes this for the smallest heap, with no search', parseSize)
  .option('--shard <i/n>', 'measures only the ith of n parts', parseShard)
  .option('-o, --out <file>', 'saves the results as JSON', 'results/sweep.json')
  .addOption(new Option('--resume', 'measures only what the results file lacks').conflicts('force'))
  .action(sweep);

program
  .command('compare')
  .description('tells which differences between two results files are significant')
  .argument('<before>', 'a results file')
  .argument('<after>', 'a results file')
  .addOption(new Option('--measure <name>', 'what to compare').choices(MEASURE_NAMES).default('timeMs'))
  .option('--json', 'prints JSON')
  .action(compare);

program
  .command('report')
  .description('merges results files into one HTML page that works offline')
  .argument('<files...>', 'from run, sweep, scaling, paper, threads, pauses, memory or objects')
  .option('-o, --out <file>', 'the page to write', 'results/report.html')
  .action(report);

program
  .command('csv')
  .description('prints results files as one CSV table')
  .argument('<files...>', 'from run, sweep or scaling')
  .action(csv);

measuring('minheap', 'searches for the smallest heap in which each collector finishes a workload')
  .argument('[workload]', 'see tricolor list', parseWorkload, 'gcbench')
  .option('--seed <n>', 'seeds the workload', integerFrom(0, 2 ** 31 - 1), 1)
  .action(minheap);

measuring('scaling', 'compares the cost of a graph with that of ten times the graph in ten times the heap')
  .option('--shape <names>', 'see tricolor list (default: all)', parseShapes)
  .option('--rounds <n>', 'fresh processes for each collector', integerFrom(1, 1000), 1)
  .action(scaling);

study('paper', "reruns a paper's experiments, and tells which of its claims hold")
  .argument('<name>', 'see tricolor list', parsePaper)
  .action(paper);

study('threads', 'measures parallel collection, two mutators, and handing a graph to a worker').action(
  threads,
);

study('pauses', 'measures the longest pause of programs with large stacks, tables, logs and so on')
  .option('-c, --collector <names>', 'as for run (default: default)', parseCollectors)
  .option('--row <names>', 'names with commas between them (default: all)', parseRows)
  .action(pauses);

study('memory', 'measures heaps that are 50% to 95% live, a leak, and what trim gives back after a spike')
  .option('-c, --collector <names>', 'as for run (default: default)', parseCollectors)
  .option(
    '--live <percents>',
    'the shares of the heap that the cache fills',
    parsePercents,
    [50, 55, 60, 65, 70, 75, 80, 85, 90, 95],
  )
  .action(memory);

study(
  'objects',
  'compares @tricolor/objects with plain objects: JSON, images, a graph, a cache and a shared map',
)
  .option(
    '--part <names>',
    'json, graph, cache or shared, with commas between them (default: all)',
    parseParts,
  )
  .option('--file <paths...>', 'JSON documents (default: five from npm packages, if they are installed)')
  .action(objects);

// A shell splits an unquoted `--heap 64 MiB` in two.
const words = process.argv.slice(2);
for (let i = 1; i < words.length; i++) {
  if (/^[kmgt](i?b)?$/i.test(words[i]) && /\d$/.test(words[i - 1]))
    words.splice(i - 1, 2, words[i - 1] + words[i]);
}
// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
await program.parseAsync(words, { from: 'user' }).catch((error) => {
  if (!(error instanceof InputError || error instanceof Interruption)) throw error;
  console.error(printable(error instanceof InputError ? `error: ${error.message}` : error.message));
  process.exitCode = error instanceof InputError ? 1 : error.exitCode;
});

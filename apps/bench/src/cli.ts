#!/usr/bin/env node
import { Command } from 'commander';
import {
  integerFrom,
  parseCollectors,
  parseHeapSize,
  parsePaper,
  parseScale,
  parseShapes,
  parseWorkload,
  parseWorkloads,
} from './arguments';
import { list } from './commands/list';
import { minheap } from './commands/minheap';
import { paper, threads } from './commands/paper';
import { run } from './commands/run';
import { scaling } from './commands/scaling';

const program = new Command('tricolor').description(
  "Compares garbage collectors with each other, V8's and Boehm's.",
);

function measuring(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option(
      '-c, --collector <names>',
      'names or module paths, with commas between them (default: all)',
      parseCollectors,
    )
    .option('--scale <factor>', 'shrinks or grows the workload', parseScale, 1)
    .option('--json', 'prints versioned JSON');
}

program.command('list').description('lists the collectors, peers and workloads').action(list);

measuring('run', 'measures workloads, each collector in a fresh process')
  .argument('<workloads...>', 'see tricolor list, or all', parseWorkloads)
  .option('--heap <size>', "such as 64M, or 3x the live data (default: the workload's own)", parseHeapSize)
  .option('--seed <n>', 'seeds the workload', integerFrom(0, 2 ** 31 - 1), 1)
  .option('--rounds <n>', 'fresh processes for each collector', integerFrom(1, 1000))
  .option('--warmup <n>', 'runs to discard after the cold one', integerFrom(0, 1000))
  .option('--repetitions <n>', 'runs to measure in each process', integerFrom(1, 1000))
  .option('--no-peers', 'leaves out v8 and boehm')
  .action(run);

measuring('minheap', 'searches for the smallest heap in which each collector finishes a workload')
  .argument('[workload]', 'see tricolor list', parseWorkload, 'gcbench')
  .option('--seed <n>', 'seeds the workload', integerFrom(0, 2 ** 31 - 1), 1)
  .action(minheap);

measuring('scaling', 'compares the cost of a graph with that of ten times the graph in ten times the heap')
  .option('--shape <names>', 'see tricolor list (default: all)', parseShapes)
  .option('--rounds <n>', 'fresh processes for each collector', integerFrom(1, 1000), 1)
  .action(scaling);

program
  .command('paper')
  .description("reruns a paper's experiments, and tells which of its claims hold")
  .argument('<name>', 'see tricolor list', parsePaper)
  .option('--scale <factor>', 'shrinks or grows the experiments', parseScale, 1)
  .option('--rounds <n>', 'times that each timing is taken', integerFrom(1, 1000), 3)
  .option('--json', 'prints versioned JSON')
  .action(paper);

program
  .command('threads')
  .description('measures parallel collection, two mutators, and handing a graph to a worker')
  .option('--scale <factor>', 'shrinks or grows the experiments', parseScale, 1)
  .option('--rounds <n>', 'times that each timing is taken', integerFrom(1, 1000), 3)
  .option('--json', 'prints versioned JSON')
  .action(threads);

// A shell splits an unquoted `--heap 64 MiB` in two.
const words = process.argv.slice(2);
for (let i = 1; i < words.length; i++) {
  if (/^[kmgt](i?b)?$/i.test(words[i]) && /\d$/.test(words[i - 1]))
    words.splice(i - 1, 2, words[i - 1] + words[i]);
}
program.parse(words, { from: 'user' });

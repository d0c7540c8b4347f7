#!/usr/bin/env node
import { Command } from 'commander';
import { integerFrom, parseCollectors, parseScale, parseSize, parseWorkload } from './arguments';
import { list } from './commands/list';
import { run } from './commands/run';
import { scaling } from './commands/scaling';

const program = new Command('tricolor').description(
  "Compares garbage collectors with each other, V8's and Boehm's.",
);

function measuring(name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .option('-c, --collector <names>', 'collectors, with commas between them (default: all)', parseCollectors)
    .option('--scale <factor>', 'shrinks or grows the workload', parseScale, 1)
    .option('--json', 'prints versioned JSON');
}

program.command('list').description('lists the collectors, peers and workloads').action(list);

measuring('run', 'measures one workload, each collector in a fresh process')
  .argument('<workload>', 'see tricolor list', parseWorkload)
  .option('--heap <size>', "such as 64M or 1.5GiB (default: the workload's own)", parseSize)
  .option('--seed <n>', 'seeds the workload', integerFrom(0, 2 ** 31 - 1), 1)
  .option('--rounds <n>', 'fresh processes for each collector', integerFrom(1, 1000))
  .option('--warmup <n>', 'runs to discard after the cold one', integerFrom(0, 1000))
  .option('--repetitions <n>', 'runs to measure in each process', integerFrom(1, 1000))
  .option('--no-peers', 'leaves out v8 and boehm')
  .action(run);

measuring(
  'scaling',
  'compares a full collection with one of ten times the data in ten times the heap',
).action(scaling);

// A shell splits an unquoted `--heap 64 MiB` in two.
const words = process.argv.slice(2);
for (let i = 1; i < words.length; i++) {
  if (/^[kmgt](i?b)?$/i.test(words[i]) && /\d$/.test(words[i - 1]))
    words.splice(i - 1, 2, words[i - 1] + words[i]);
}
program.parse(words, { from: 'user' });

/* Runs longer tests of stores, and the whole conformance suite on the catalog, then random programs, on one thread and on several, with fresh seeds until the time is up. */
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { catalog } from '@tricolor/catalog';
import { checkChoice, checkInteger, checkNumber } from '@tricolor/heap/collector';
import { checkCollector } from '@tricolor/testkit';
import { checkAllGraphs } from '../packages/replicating/test/graphs.mjs';
import { allGraphs, checkAll, randomGraphs } from '../packages/strong-weak/test/interleavings.mjs';
import { stressThreads } from '../test/threads/stress.mjs';
import { withHelpersUp } from '../test/threads/with-helpers.mjs';

const { values } = parseArgs({
  options: {
    minutes: { type: 'string', default: '10' },
    collector: { type: 'string' },
    seed: { type: 'string' },
  },
});
const known = Object.keys(catalog);
const names = (values.collector?.split(',') ?? known).map((name) => checkChoice('--collector', name, known));
const deadline = Date.now() + 60_000 * checkNumber('--minutes', Number(values.minutes), 0, 100_000);
const firstSeed = checkInteger('--seed', Number(values.seed ?? Date.now() % 2 ** 30), 0, 2 ** 30);

if (names.includes('replicating')) console.log(`replicating, purity of ${checkAllGraphs(4, true)} graphs`);

if (values.collector === undefined) {
  console.log(`objects, seed ${firstSeed}`);
  const env = { ...process.env, SEED: `${firstSeed}`, RUNS: '4' };
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', 'packages/objects'], {
    env,
    stdio: 'inherit',
  });
}

for (let seed = firstSeed; seed === firstSeed || Date.now() < deadline; seed++) {
  for (const name of names) {
    console.log(`${name}, seed ${seed}`);
    checkCollector(catalog[name](), { seed, runs: 500, depth: seed === firstSeed ? 'full' : 'quick' });
    if (catalog[name]().hasHelpers) checkCollector(withHelpersUp(catalog[name]()), { seed, depth: 'quick' });
    if (catalog[name]().capabilities.threads)
      await stressThreads(name, { seed, workers: 1 + (seed % 3), steps: 5000 });
  }
  if (names.includes('strong-weak-parallel')) {
    console.log(`the schedules of strong-weak-parallel, seed ${seed}`);
    if (seed === firstSeed) checkAll(allGraphs(3, 1), 2);
    checkAll(randomGraphs(seed, 500, 3), 2);
    checkAll(randomGraphs(seed, 30, 5), 2);
    checkAll(randomGraphs(seed, 20, 3), 3);
  }
}
console.log('The soak found no fault.');

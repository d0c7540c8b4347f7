// Checks the shipped programs' expected outputs against Guile, and times both systems on the large inputs.
// Usage: node scripts/compare-guile.mjs [program…]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadPrograms } from '../dist/index.js';

const ROUNDS = 3;
const pathOf = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const cache = mkdtempSync(join(tmpdir(), 'guile-cache-'));
const env = { ...process.env, GUILE_JIT_THRESHOLD: '-1', XDG_CACHE_HOME: cache, LC_ALL: 'C.UTF-8' };
const GUILE = ['guile', '--r7rs'];
const TRICOLOR = [process.execPath, pathOf('dist/cli.js')];

/** The milliseconds of a whole process. */
function time([command, argument], { name, input, expected }) {
  const start = performance.now();
  const options = { input, env, encoding: 'utf8', stdio: 'pipe' };
  const output = execFileSync(command, [argument, pathOf(`programs/${name}.scm`)], options);
  if (output !== expected) throw new Error(`${command} printed ${output} for ${name}, not ${expected}`);
  return performance.now() - start;
}

const median = (times) => times.sort((a, b) => a - b)[times.length >> 1];
const names = process.argv.slice(2);
const chosen = (size) => loadPrograms(size).filter(({ name }) => names.length === 0 || names.includes(name));
try {
  if (chosen('small').length < names.length)
    throw new Error(`Not all of ${names.join(', ')} are in programs/.`);
  // The first run leaves Guile's compiled code in the cache.
  for (const program of chosen('small')) time(GUILE, program);
  for (const program of chosen('large')) {
    const rounds = Array.from({ length: ROUNDS }, () => [time(GUILE, program), time(TRICOLOR, program)]);
    const [guile, ours] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
    console.log(
      `${program.name}: Guile ${guile.toFixed(0)} ms, Tricolor ${ours.toFixed(0)} ms, ratio ${(ours / guile).toFixed(1)}`,
    );
  }
} finally {
  rmSync(cache, { recursive: true });
}

import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Origin } from './schema';

/** Relative to the bundle in `dist`. */
const MANIFEST = new URL('../package.json', import.meta.url);

export function thisOrigin(): Origin {
  return {
    createdAt: new Date().toISOString(),
    machine: {
      cpu: cpus()[0]?.model ?? process.arch,
      cores: availableParallelism(),
      memoryBytes: totalmem(),
      os: process.platform,
    },
    versions: {
      tricolor: JSON.parse(readFileSync(MANIFEST, 'utf8')).version,
      node: process.versions.node,
      v8: process.versions.v8,
    },
  };
}

/** What two files must have in common for their times to be alike. */
export function showOrigin({ machine, versions }: Origin): string {
  return `${machine.cpu}, ${machine.cores} cores, ${machine.os}, Node ${versions.node}, Tricolor ${versions.tricolor}`;
}

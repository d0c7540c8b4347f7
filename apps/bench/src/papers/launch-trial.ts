import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Trial } from './paper';

/** Relative to the bundle in `dist`. */
const CHILD = fileURLToPath(new URL('trial-child.js', import.meta.url));

const MOST_OUTPUT_BYTES = 2 ** 28;

/** Runs one of a paper's trials in a fresh process, so that no other collector's code has shaped V8's. */
export type LaunchTrial<Trials extends Record<string, Trial>> = <Name extends keyof Trials & string>(
  trial: Name,
  parameters: Parameters<Trials[Name]>[0],
) => Awaited<ReturnType<Trials[Name]>>;

export function trialLauncher<Trials extends Record<string, Trial>>(paper: string): LaunchTrial<Trials> {
  return (trial, parameters): never => {
    const args = [CHILD, paper, trial, JSON.stringify(parameters)];
    return JSON.parse(
      execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: MOST_OUTPUT_BYTES }),
    ) as never;
  };
}

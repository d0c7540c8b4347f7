import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from './workspace';

export type Environment = Record<string, string | undefined>;

/** What an outer npm sets for its own scripts. An inner one would take these as its settings. */
const INHERITED =
  /^(npm_(package|lifecycle)_|npm_config_(local_prefix|global|loglevel|call|package|yes|dry_run|omit|include|force)$|INIT_CWD$|NODE_PATH$)/i;

/** Runs a program with no shell and gives what it printed. If it fails, the error holds all of its output. */
export async function run(folder: string, words: string[], extra: Environment = {}): Promise<string> {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const env = { ...Object.fromEntries(own), FORCE_COLOR: '0', TURBO_TELEMETRY_DISABLED: '1', ...extra };
  try {
    const options = { cwd: folder, env, maxBuffer: 2 ** 26 };
    return (await promisify(execFile)(words[0], words.slice(1), options)).stdout;
  } catch (error) {
    const { stdout = '', stderr = String(error) } = error as { stdout?: string; stderr?: string };
    throw new Error(`"${words.join(' ')}" failed in ${folder}:\n${stdout}${stderr}`);
  }
}

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The pinned pnpm, which works before `node_modules` exists and while it is replaced. */
export const PNPM: string[] = ['npx', '--yes', '-p', packageManager, 'pnpm'];

import { match } from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, run } from '../commands';
import { ROOT } from '../workspace';
import type { Registry } from './registry';

const IDENTITY = ['-c', 'user.name=Rehearsal', '-c', 'user.email=rehearsal@example.invalid'];
const CHANGESET = "---\n'@tricolor/bench': patch\n---\n\nRehearse a release.\n";

/** Copies the working tree into a repository of its own, so that nothing here is versioned or tagged. */
export async function copyCheckout(copy: string): Promise<void> {
  const files = await run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0'))
    if (file !== '' && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(copy, file));
  await run(copy, ['git', 'init', '--initial-branch=main']);
  await run(copy, ['git', 'add', '.']);
  await run(copy, ['git', ...IDENTITY, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'Rehearse a release']);
}

/** Takes the two steps of the release workflow, with a changeset of its own so that there is something to version. */
export async function release(copy: string, registry: Registry): Promise<void> {
  await run(copy, [...PNPM, 'install', '--frozen-lockfile', '--prefer-offline', '--filter=!scripts']);
  writeFileSync(join(copy, '.changeset', 'rehearsal.md'), CHANGESET);
  await run(copy, ['npm', 'run', 'release:version']);
  match(readFileSync(join(copy, 'apps', 'bench', 'CHANGELOG.md'), 'utf8'), /Rehearse a release/);
  writeFileSync(join(copy, '.npmrc'), registry.npmrc);
  await run(copy, ['npm', 'run', 'release:publish', '--', '--no-git-tag'], {
    npm_config_registry: registry.url,
    'npm_config_@tricolor:registry': registry.url,
    npm_config_userconfig: join(copy, '.npmrc'),
  });
}

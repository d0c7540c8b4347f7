import { existsSync, readdirSync } from 'node:fs';

const inFolder = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);

/** Every page of the manual. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...inFolder('docs').filter((path) => path.endsWith('.md')),
  ...['packages', 'apps']
    .flatMap(inFolder)
    .map((folder) => `${folder}/README.md`)
    .filter(existsSync),
];

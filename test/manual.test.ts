import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { catalog } from '@tricolor/catalog';
import { expect, test } from 'vitest';
import { pages } from './pages';

const prose = (page) => readFileSync(page, 'utf8').replace(/```.*?```/gs, '');
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('every link of %s leads somewhere', (page) => {
  const broken = [...prose(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path === '' ? page : join(dirname(page), path);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(['docs/algorithms.md', 'packages/catalog/README.md'])('%s names every collector', (page) => {
  expect(Object.keys(catalog).filter((name) => !prose(page).includes(`\`${name}\``))).toEqual([]);
});

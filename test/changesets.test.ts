import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const changesets = readdirSync('.changeset').filter((name) => name.endsWith('.md'));

// A Markdown formatter turns the front matter into a heading, which Changesets cannot read.
test.each(changesets)('%s has its front matter', (name) => {
  expect(readFileSync(`.changeset/${name}`, 'utf8')).toMatch(
    /^---\n('@tricolor\/[a-z-]+': (major|minor|patch)\n)+---\n\n\S/,
  );
});

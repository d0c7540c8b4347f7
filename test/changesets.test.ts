import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { published } from '../scripts/workspace';

// A Markdown formatter turns the front matter into a heading, which Changesets cannot read.
test('each changeset has its front matter', () => {
  const frontMatter = /^---\n(['"]@tricolor\/[a-z-]+['"]: (major|minor|patch)\n)+---\n\n\S/;
  const faulty = readdirSync('.changeset').filter(
    (name) => name.endsWith('.md') && !frontMatter.test(readFileSync(`.changeset/${name}`, 'utf8')),
  );
  expect(faulty).toEqual([]);
});

test.each(published())('the changelog of $name starts at its version', ({ folder, manifest }) => {
  expect(/^## (.*)$/m.exec(readFileSync(`${folder}/CHANGELOG.md`, 'utf8'))[1]).toBe(manifest.version);
});

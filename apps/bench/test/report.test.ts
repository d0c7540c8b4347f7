import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { browserTest, withPage } from '../../../test/browser';
import { sampleWith, scratch, tricolor } from './command';

const MARKUP = '</script><img src=x onerror=alert(1)><!--';

browserTest('the report draws its charts offline, answers its controls and shows names as text', async () => {
  const cwd = scratch({
    'sweep.json': sampleWith(({ cells }) => {
      for (const cell of cells) if (cell.collector === 'semispace') cell.collector = MARKUP;
    }),
    'many.json': sampleWith((results) => {
      const cell = { ...results.cells[3], heapFactor: undefined, workload: MARKUP };
      results.cells = Array.from({ length: 36 }, (_, i) => ({ ...cell, collector: `c${i}` }));
    }),
    'paper.json': sampleWith((results) => {
      const claims = [{ claim: 'It is fast', paper: '1.41x', ours: '0.90x', holds: false }];
      Object.assign(results, {
        cells: undefined,
        command: 'paper',
        title: 'A paper',
        scale: 1,
        tables: [],
        claims,
      });
    }),
  });
  const [, path] = /^The report is in (.*)$/m.exec(
    tricolor('report sweep.json many.json paper.json', { cwd }).stdout,
  );
  await withPage(pathToFileURL(path).href, async (page, seen) => {
    const linesIn = (chart) => page.locator(`svg[aria-label^="${chart}"] g[aria-label=line] path`).count();
    const charts = [
      'Total time (ms) against heap size',
      'Pause distribution',
      'Mutator utilisation',
      'Occupancy',
    ];
    expect(await Promise.all(charts.map(linesIn))).toEqual([2, 2, 2, 2]);
    expect(await page.locator('.claims td').allTextContents()).toEqual([
      'It is fast',
      '1.41x',
      '0.90x',
      'Does not hold',
    ]);

    await page.getByLabel('Heap', { exact: true }).selectOption({ index: 0 });
    expect(await page.locator('.figures tr').last().locator('td').allTextContents()).toEqual([
      MARKUP,
      'out of memory',
    ]);
    await page.getByLabel('Measure').selectOption('Mark/cons ratio');
    await page.getByRole('checkbox', { name: 'immix' }).press('Space');
    expect(await linesIn('Mark/cons')).toBe(1);

    await page.getByLabel('Workload').selectOption({ index: 1 });
    expect(await linesIn('Pause')).toBe(8);
    await page.getByRole('button', { name: 'All' }).click();
    expect(await linesIn('Pause')).toBe(36);
    expect(await page.locator('img').count()).toBe(0);
    expect(seen).toEqual({ errors: [], foreignRequests: [] });
  });
});

test("a paper's results of version 1 open", () => {
  const stored = readFileSync(new URL('./fixtures/paper-v1.json', import.meta.url), 'utf8');
  const cwd = scratch({ 'paper.json': stored });
  expect(tricolor('report paper.json -o report.html', { cwd }).status).toBe(0);
  const page = readFileSync(join(cwd, 'report.html'), 'utf8');
  for (const { claim } of JSON.parse(stored).claims) expect(page).toContain(claim);
});

import { catalog } from '@tricolor/catalog';
import { afterAll, expect } from 'vitest';
import { browserTest, withPage, withSite } from '../../../test/browser';

/** Starting a browser takes longer than a test, so the tests share one for each kind of server. */
const browsers = new Map();
const closing = [];
let release: (value?: unknown) => void;
const released = new Promise((resolve) => {
  release = resolve;
});
afterAll(() => {
  release();
  return Promise.all(closing);
});

function startBrowser(isolated) {
  return new Promise((resolve, reject) => {
    const hold = (origin) =>
      withPage(`${origin}dist/index.html?view=marking`, (page, seen) => {
        resolve({ origin, page, seen });
        return released;
      });
    closing.push(withSite('apps/playground', hold, { isolated }).catch(reject));
  });
}

/** Opens the built site under a path that is not the server's root. There must be no error and no foreign request. */
async function inPlayground(query, use, { isolated = false } = {}) {
  if (!browsers.has(isolated)) browsers.set(isolated, startBrowser(isolated));
  const { origin, page, seen } = await browsers.get(isolated);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.setViewportSize({ width: 1280, height: 900 });
  await page.goto(`${origin}dist/index.html${query}`);
  await use(page);
  expect([...seen.errors.splice(0), ...seen.foreignRequests.splice(0)]).toEqual([]);
}

const figure = async (page, side, name) =>
  Number.parseFloat(await page.locator(`#${side} dt:text-is("${name}") + dd`).textContent());
const search = (page) => new URL(page.url()).search;

/** Which of the legend's colours the map of one side shows. */
const fatesOnMap = (page, side) =>
  page.locator(`#${side} .map`).evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const pixels = new Set(new Uint32Array(data.buffer));
    return [...document.querySelectorAll('.legends .swatch')].slice(0, 3).flatMap((swatch) => {
      const [red, green, blue] = getComputedStyle(swatch).backgroundColor.match(/\d+/g);
      const [pixel] = new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer);
      return pixels.has(pixel) ? [swatch.parentElement.textContent.match(/\w+/)[0]] : [];
    });
  });

browserTest('two heaps play, pause, step and collect by keyboard, and the URL holds their settings', () =>
  inPlayground('?right=residency', async (page) => {
    const allocated = page.locator('#allocated');
    const start = await allocated.textContent();
    await page.keyboard.press('p');
    await allocated.filter({ hasNotText: start }).waitFor();
    await page.keyboard.press('p');
    await page.keyboard.press('r');
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    expect(await allocated.textContent()).toBe('48 KiB');
    await page.keyboard.press('s');
    expect(await allocated.textContent()).toBe('52 KiB');
    expect(await fatesOnMap(page, 'left')).toEqual(['live', 'dead']);

    await page.getByRole('slider', { name: 'Evacuate up to' }).press('End');
    await page.getByRole('slider', { name: 'Heap size' }).press('ArrowRight');
    expect(search(page)).toBe('?heap=320&right=residency&right.evacuationThreshold=1');
    await page.getByRole('button', { name: 'Collect', exact: true }).click();
    expect([await fatesOnMap(page, 'left'), await fatesOnMap(page, 'right')]).toEqual([['live'], ['moved']]);
    await page.keyboard.press('n');
    expect(await figure(page, 'right', 'Full GCs')).toBe(2);

    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.reload();
    expect(await page.getByRole('slider', { name: 'Evacuate up to' }).getAttribute('aria-valuetext')).toBe(
      '100%',
    );
    expect(await page.getByRole('button', { name: 'Pause' }).count()).toBe(1);

    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }),
);

browserTest('every collector of the catalog collects, and those with helpers say that they are alone', () =>
  inPlayground('', async (page) => {
    const seen = await page.evaluate(() => {
      const menu = document.querySelector('[name=left]');
      return [...menu.options].map(({ value }) => {
        menu.value = value;
        menu.dispatchEvent(new Event('change'));
        dispatchEvent(new KeyboardEvent('keydown', { key: 'c' }));
        const text = document.querySelector('#left').textContent;
        return [value, /Full GCs[1-9]/.test(text), text.includes('works alone')];
      });
    });
    expect(seen).toEqual(
      Object.entries(catalog).map(([name, make]) => [name, true, make().hasHelpers === true]),
    );
  }),
);

browserTest('on an isolated page, helpers start', () =>
  inPlayground(
    '?left=concurrent-mark-sweep&right=parallel-copy&right.threads=3',
    async (page) => {
      await page.locator('#left').getByText('Helper threads: 1.').waitFor();
      await page.locator('#right').getByText('Helper threads: 2.').waitFor();
      await page.keyboard.press('c');
      expect([await figure(page, 'left', 'Dead'), await figure(page, 'right', 'Dead')]).toEqual([0, 0]);
    },
    { isolated: true },
  ),
);

browserTest('a hostile URL and running out of memory are messages, on a page that still works', () => {
  const markup = '<img src=x onerror=alert(1)>';
  return inPlayground(`?left=${encodeURIComponent(markup)}&heap=64&live=128`, async (page) => {
    expect(await page.locator('#url-problems').textContent()).toContain(markup);
    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('[name=left]').inputValue()).toBe('mark-sweep');
    expect(await page.getByText('Out of memory').count()).toBe(2);
    await page.getByRole('slider', { name: 'Heap size' }).press('End');
    expect(await page.getByRole('alert').count()).toBe(0);
    expect(await figure(page, 'left', 'Live')).toBeGreaterThan(120);
  });
});

browserTest('the small graphs step forwards and back, and take stores', () =>
  inPlayground('?marking=direct&barrier=none', async (page) => {
    const captions = () => page.locator('.graph .caption').allTextContents();
    const press = async (keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await page.getByRole('radio', { name: 'Two heaps' }).press('ArrowRight');
    expect(search(page)).toBe('?view=marking&marking=direct&barrier=none');
    await press('nn');
    expect(await captions()).toEqual(['black', 'grey', 'white']);
    await press('nnnn');
    expect(await captions()).toEqual(['white', 'white', 'lost!']);
    await press('bb');
    await page.locator('[name=place]').selectOption('B.right');
    await page.locator('[name=target]').selectOption('C');
    await page.getByRole('button', { name: 'Store' }).click();
    expect(await page.locator('[data-link="B.right C"]').count()).toBe(1);
    await press('ss');
    expect(await captions()).toEqual(['black', 'black', 'black']);

    await page.getByRole('radio', { name: 'Tricolour marking' }).press('ArrowRight');
    expect(await page.locator('.graph .link.weak').getAttribute('data-link')).toBe('C.left A');
    await press('nnn');
    expect(await page.locator('.graph .link.phantom').getAttribute('data-link')).toBe('A.left B');
    await press('n'.repeat(30));
    expect(await captions()).toEqual(['freed', 'freed', 'freed', 'freed']);
  }),
);

import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, extname, join, normalize } from 'node:path';
import { chromium } from 'playwright-core';
import { test } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = onPath.find((path) => existsSync(path));
if (executablePath === undefined)
  process.stderr.write('Skipped the browser tests: there is no Chromium on PATH.\n');

/** As `test`, but skipped where there is no browser. */
export const browserTest = test.skipIf(executablePath === undefined);

/** Opens a URL in headless Chromium. `use` gets the page, its errors, and its requests to anywhere but that URL's own place. */
export async function withPage(url, use, { viewport = { width: 1280, height: 900 } } = {}) {
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] });
  try {
    const page = await browser.newPage({ viewport });
    const seen = { errors: [], foreignRequests: [] };
    const home = url.startsWith('file:') ? url : new URL(url).origin;
    page.on('pageerror', (error) => seen.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && seen.errors.push(message.text()));
    await page.route(
      (request) => /^https?:$/.test(request.protocol) && !request.href.startsWith(home),
      (route) => {
        seen.foreignRequests.push(route.request().url());
        return route.abort();
      },
    );
    await page.goto(url);
    return await use(page, seen);
  } finally {
    await browser.close();
  }
}

/** Serves a folder on loopback while `use` runs. With `isolated`, its pages get `SharedArrayBuffer`. */
export async function withSite(folder, use, { isolated = false } = {}) {
  const isolation = {
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, normalize(pathname === '/' ? '/index.html' : pathname));
    if (!existsSync(file)) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain', ...(isolated && isolation) })
        .end(readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    return await use(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

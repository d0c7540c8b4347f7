import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const pathOf = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const scheme = (words, input = '') =>
  spawnSync(process.execPath, [pathOf('dist/cli.js'), ...words], { input, encoding: 'utf8' });

test('a file runs on the chosen heap, with its parameters from standard input', () => {
  const words = ['--collector', 'semispace', '--heap', '2MiB', '--stats', pathOf('programs/queens.scm')];
  const { status, stdout, stderr } = scheme(words, '\uFEFF4\r\n');
  expect([status, stdout]).toEqual([0, '(2 (2 4 1 3) 3)\n']);
  expect(stderr).toMatch(/^collector +semispace\n.*collections +\d+.*heap +2\.0 MiB/s);
});

test('running out of memory is a message and a failure', () => {
  const { status, stderr } = scheme(['--heap', '1M', pathOf('programs/rings.scm')], '1000000 1');
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error: Out of memory: [^\n]* --heap [^\n]*\n$/);
});

test('the REPL prints results, and goes on after errors', () => {
  const input = `(define p (make-parameter 1))
    (parameterize ((p 2)) (car (p)))
    ) skipped
    (values (p)
      "two") (exit 7) 'unreached`;
  expect(scheme([], input)).toMatchObject({
    status: 7,
    stdout: '1\n"two"\n',
    stderr: 'error: car: expected a pair, but got 2\nstdin:3:5: unexpected )\n',
  });
});

test.each([
  [['--collector', 'nope'], /The collectors are default, /],
  [['--heap', 'lots'], /Give a size from 64K to 4G/],
  [['no-such-file.scm'], /cannot read no-such-file\.scm/],
])('%j is refused with the reason', (words, reason) => {
  expect(scheme(words)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
});

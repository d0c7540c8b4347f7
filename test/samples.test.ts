import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync('docs').map((page) => `docs/${page}`),
  ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
];
const samples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code], i) => [page, i + 1, code]),
);

test.each(samples)('%s: sample %i runs, and prints what its comments say', (_page, _number, code) => {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: 'esnext', target: 'es2022' },
  });
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', outputText], {
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  const comments = [...code.matchAll(/^(?:console\.log|heap\.runFinalizers).*; \/\/ (.*)$/gm)].map(
    ([, text]) => text,
  );
  expect(printed.trimEnd().split('\n')).toEqual(comments);
});

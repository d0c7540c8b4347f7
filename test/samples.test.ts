import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { samplesOf } from '../scripts/samples';
import { pages } from './pages';

const samples = pages.flatMap((page) => samplesOf(page).map((sample, i) => [page, i + 1, sample]));

test.each(samples)('%s: sample %i runs, and prints what its comments say', (_page, _number, sample) => {
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', sample.script], {
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect(printed.trimEnd().split('\n')).toEqual(sample.printed);
});

test('every sample compiles as strict TypeScript', () => {
  const sources = new Map(samples.map(([page, i, { source }]) => [resolve(`${page}.${i}.ts`), source]));
  const { options } = ts.getParsedCommandLineOfConfigFile(
    'tsconfig.json',
    { noUnusedLocals: false, lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'] },
    ts.sys,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  const faults = [...sources.keys()].flatMap((path) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(path)),
  );
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

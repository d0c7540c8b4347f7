import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test('the compiler infers the types of schemas, recursive ones too', () => {
  const program = ts.createProgram([path('fixtures/inferred.ts')], {
    strict: true,
    noEmit: true,
    types: [],
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: {
      '@tricolor/heap/*': [path('../../heap/src/*/index.ts')],
      '@tricolor/*': [path('../../*/src/index.ts')],
    },
  });
  const file = program.getSourceFile(path('fixtures/inferred.ts'));
  const faults = [...program.getOptionsDiagnostics(), ...program.getSemanticDiagnostics(file)].map(
    ({ start, messageText }) =>
      `${file.getLineAndCharacterOfPosition(start ?? 0).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
  expect(faults).toEqual([]);
});

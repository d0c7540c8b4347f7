/** Writes the API reference, from the doc comments of each public entry, to `reference`. */
import { join } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { publicEntries, published, ROOT, specifierOf } from './workspace';

const names = new Map(
  published().flatMap((member) =>
    publicEntries(member).map((entry) => [
      join(member.folder, 'src', entry, 'index.ts'),
      specifierOf(member, entry),
    ]),
  ),
);
const out = join(ROOT, 'reference');
const app = await Application.bootstrap({
  name: 'Tricolor',
  entryPoints: [...names.keys()],
  tsconfig: join(ROOT, 'tsconfig.json'),
  readme: 'none',
  disableSources: true,
  skipErrorChecking: true,
  excludeExternals: true,
  validation: { notExported: false },
  logLevel: 'Warn',
});
// A module is named as it is imported, not by its path.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, module) => {
  if (!module.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(module)?.declarations?.[0].getSourceFile().fileName;
  module.name = names.get(join(file ?? '')) ?? module.name;
});

const project = await app.convert();
if (project !== undefined) {
  app.validate(project);
  await app.generateDocs(project, out);
}
if (project === undefined || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
else console.log(`Wrote ${join(out, 'index.html')}`);

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { layeringFaults, type Package } from './layers';

function readPackage(parent: string, name: string): Package {
  const { dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(parent, name, 'package.json'), 'utf8'),
  );
  const source = join(parent, name, 'src');
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  const imported = files.flatMap((file) => {
    const leaves = (specifier: string): boolean =>
      relative(source, join(source, dirname(file), specifier)).startsWith('..');
    const { importedFiles } = ts.preProcessFile(readFileSync(join(source, file), 'utf8'));
    return importedFiles
      .map(({ fileName }) => fileName)
      .filter((each) => !each.startsWith('.') || leaves(each));
  });
  return { name, declared: Object.keys({ ...dependencies, ...peerDependencies }), imported };
}

const packages = ['packages', 'apps'].flatMap((parent) =>
  readdirSync(parent).map((name) => readPackage(parent, name)),
);
const faults = layeringFaults(packages);
console.log(faults.join('\n') || `The ${packages.length} packages keep to their layers.`);
process.exitCode = faults.length === 0 ? 0 : 1;

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { layeringFaults, type Package } from './layers';
import { type Member, members } from './workspace';

function readPackage({ name, folder, manifest }: Member): Package {
  const { dependencies, peerDependencies } = manifest;
  const source = join(folder, 'src');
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

const packages = members().map(readPackage);
const faults = layeringFaults(packages);
console.log(faults.join('\n') || `The ${packages.length} packages keep to their layers.`);
process.exitCode = faults.length === 0 ? 0 : 1;

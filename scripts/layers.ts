/** The packages by layer, lowest first. One may import from lower layers, and a family from other families. */
const LAYERS: readonly string[][] = [
  ['heap'],
  ['allocators', 'barriers', 'threads'],
  ['cycle'],
  [
    'tracing',
    'copying',
    'compacting',
    'refcount',
    'generational',
    'immix',
    'concurrent',
    'regional',
    'hinted',
    'residency',
    'strong-weak',
    'replicating',
  ],
  ['catalog', 'objects', 'testkit'],
  ['scheme'],
  ['bench', 'playground'],
];
const FAMILIES = 3;
/** These run in browsers and may use no other library. */
const SELF_CONTAINED = [...LAYERS.slice(0, FAMILIES + 1).flat(), 'catalog', 'objects'];

/** Only these may import an `/internal` entry, so all other packages show that the public exports are enough. */
const INSIDERS = ['heap', 'threads'];

/** A package, as far as layering goes. */
export interface Package {
  name: string;
  /** Its dependencies and peer dependencies. */
  declared: string[];
  /** What its source imports. A relative import is here only if it leaves the source folder. */
  imported: string[];
}

const layerOf = (name: string): number => LAYERS.findIndex((layer) => layer.includes(name));
const ownName = (specifier: string): string | undefined => /^@tricolor\/([^/]+)/.exec(specifier)?.[1];
const packageOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

export function layeringFaults(packages: Package[]): string[] {
  return packages.flatMap((each) => faultsOf(each, packages).map((fault) => `${each.name} ${fault}`));
}

function faultsOf({ name, declared, imported }: Package, packages: Package[]): string[] {
  if (layerOf(name) < 0) return ['is in no layer'];
  const faults: string[] = [];
  for (const specifier of new Set(imported)) {
    const other = ownName(specifier);
    if (
      specifier.startsWith('.') ||
      /^@tricolor\/.*\/(src|dist)\b/.test(specifier) ||
      (!INSIDERS.includes(name) && specifier.endsWith('/internal'))
    ) {
      faults.push(`reaches past public exports to ${specifier}`);
    } else if (other === undefined && SELF_CONTAINED.includes(name)) {
      faults.push(`may use only Tricolor packages, not ${specifier}`);
    } else if (
      other !== undefined &&
      layerOf(other) >= layerOf(name) + (layerOf(name) === FAMILIES ? 1 : 0)
    ) {
      faults.push(`imports ${other}, which is not in a lower layer`);
    } else if (!specifier.startsWith('node:') && !declared.includes(packageOf(specifier))) {
      faults.push(`imports ${specifier} without declaring it`);
    }
  }
  for (const unused of declared.filter((each) => !imported.map(packageOf).includes(each))) {
    faults.push(`declares ${unused} without importing it`);
  }
  const reached = new Set(declared.map(ownName));
  for (const other of reached)
    for (const next of packages.find((p) => p.name === other)?.declared ?? []) reached.add(ownName(next));
  return reached.has(name) ? [...faults, 'is part of a cycle'] : faults;
}

import { catalog } from '@tricolor/catalog';
import type { Collector } from '@tricolor/heap';
import { importDefault, isPath } from './modules';
import { bytesIn } from './sizes';

/** What a command measures when it is given no collectors: one of each main kind. */
export const USUAL_COLLECTORS = ['default', 'mark-sweep', 'semispace', 'compressor', 'immix', 'rc-ulterior'];

type Options = Record<string, string | number | boolean>;

/** Splits `residency:evacuationThreshold=0.5:reserve=predicted`. A colon with no `key=` belongs to the path. */
export function splitCollector(text: string): { name: string; options?: Options } {
  const [name, ...settings] = text.split(/:(?=\w+=)/);
  if (settings.length === 0) return { name };
  const entries = settings.map((setting) => setting.split(/=(.*)/s));
  return { name, options: Object.fromEntries(entries.map(([key, value]) => [key, optionValue(value)])) };
}

function optionValue(text: string): Options[string] {
  if (text === 'true' || text === 'false') return text === 'true';
  return text.trim() === '' || Number.isNaN(Number(text)) ? (bytesIn(text) ?? text) : Number(text);
}

export function catalogCollector(name: string, options?: Options): Collector {
  // Otherwise a recipe that drops its argument would be measured under the label of options that it never saw.
  if (options !== undefined && !checksOptions(name)) throw new Error(`${name} takes no options.`);
  return catalog[name](options);
}

function checksOptions(name: string): boolean {
  try {
    catalog[name]({ noSuchOption: true });
    return false;
  } catch {
    return true;
  }
}

/** A collector of the catalog, or the default export of a module: a collector, or a function that makes one. */
export async function loadCollector(text: string): Promise<Collector> {
  const { name, options } = splitCollector(text);
  if (!isPath(name)) return catalogCollector(name, options);
  const exported = await importDefault(name);
  if (options !== undefined && typeof exported !== 'function')
    throw new Error(`To take options, the default export of ${name} must be a function.`);
  const collector = typeof exported === 'function' ? await exported(options) : exported;
  if (typeof collector?.create !== 'function')
    throw new Error(`The default export of ${name} must be a collector, or a function that returns one.`);
  return collector;
}

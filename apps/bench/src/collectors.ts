import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { catalog } from '@tricolor/catalog';
import type { Collector } from '@tricolor/heap';

/** Whether a collector is given as the path of a module, and not by name. */
export function isPath(collector: string): boolean {
  return /[/\\]|\.[cm]?[jt]s$/.test(collector);
}

/** A collector of the catalog, or the default export of a module: a collector, or a function that makes one. */
export async function loadCollector(nameOrPath: string): Promise<Collector> {
  if (!isPath(nameOrPath)) return catalog[nameOrPath]();
  const exported = (await import(pathToFileURL(resolve(nameOrPath)).href)).default;
  const collector = typeof exported === 'function' ? await exported() : exported;
  if (typeof collector?.create !== 'function') {
    throw new Error(
      `The default export of ${nameOrPath} must be a collector, or a function that returns one.`,
    );
  }
  return collector;
}

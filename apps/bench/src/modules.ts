import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Whether a collector or workload is given as the path of a module, and not by name. */
export function isPath(name: string): boolean {
  return /[/\\]|\.[cm]?[jt]s$/.test(name);
}

export async function importDefault(path: string): Promise<unknown> {
  return (await import(pathToFileURL(resolve(path)).href)).default;
}

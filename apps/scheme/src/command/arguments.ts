import { catalog } from '@tricolor/catalog';
import { InvalidArgumentError } from 'commander';

const UNIT_BYTES: Readonly<Record<string, number>> = { '': 1, k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

export function parseHeapSize(text: string): number {
  const [, amount, unit = ''] = /^\s*(\d+\.?\d*)\s*(?:([kmg])i?)?b?\s*$/.exec(text.toLowerCase()) ?? [];
  const bytes = Math.round(Number(amount) * UNIT_BYTES[unit]);
  if (bytes >= 2 ** 16 && bytes <= 2 ** 32) return bytes;
  throw new InvalidArgumentError('Give a size from 64K to 4G, such as 64M or 1.5GiB.');
}

export function parseCollector(name: string): string {
  if (name in catalog) return name;
  throw new InvalidArgumentError(`The collectors are ${Object.keys(catalog).join(', ')}.`);
}

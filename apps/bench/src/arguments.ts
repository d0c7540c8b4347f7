import { catalog } from '@tricolor/catalog';
import { InvalidArgumentError } from 'commander';
import { closest } from 'fastest-levenshtein';
import { PEERS } from './measure/job';
import { workloads } from './workloads';

/** Bytes from `64M`, `64mb`, `64 MiB`, `1.5G` or a bare count. Every unit is a power of 1,024. */
export function parseSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(?:i?b)?|b)?$/i.exec(text.trim());
  if (match === null) throw new InvalidArgumentError('Write a size like 64M, 64mb or 64MiB.');
  const bytes = Math.round(Number(match[1]) * 1024 ** ' kmgt'.indexOf(match[2]?.toLowerCase() ?? ' '));
  if (bytes < 2 ** 16 || bytes > 2 ** 32) throw new InvalidArgumentError('A heap has from 64 KiB to 4 GiB.');
  return bytes;
}

export function integerFrom(min: number, max: number): (text: string) => number {
  return (text): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be an integer from ${min} to ${max}.`);
  };
}

export function parseScale(text: string): number {
  if (Number(text) > 0 && Number(text) <= 100) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0, and at most 100.');
}

export function parseWorkload(text: string): string {
  return knownName('workload', text, Object.keys(workloads));
}

/** Names with commas between them, added to those of an earlier use of the option. */
export function parseCollectors(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => knownName('collector', name.trim(), [...Object.keys(catalog), ...PEERS]));
  return [...new Set([...earlier, ...names])];
}

function knownName(kind: string, name: string, known: string[]): string {
  if (known.includes(name)) return name;
  throw new InvalidArgumentError(
    `There is no ${kind} ${JSON.stringify(name)}. Did you mean ${closest(name.toLowerCase(), known)}? See tricolor list.`,
  );
}

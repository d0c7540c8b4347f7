import { statSync } from 'node:fs';
import { catalog } from '@tricolor/catalog';
import { InvalidArgumentError } from 'commander';
import { closest } from 'fastest-levenshtein';
import { isPath } from './collectors';
import { MAX_HEAP_BYTES, MIN_HEAP_BYTES, PEERS } from './measure/job';
import { papers } from './papers';
import { workloads } from './workloads';
import { shapes } from './workloads/shapes';

/** Bytes, or a multiple of a workload's live data. */
export type HeapSize = number | { times: number };

export function parseHeapSize(text: string): HeapSize {
  const match = /^(\d+(?:\.\d+)?)\s*[x×]$/i.exec(text.trim());
  if (match === null) return parseSize(text);
  const times = Number(match[1]);
  if (times < 1 || times > 1000)
    throw new InvalidArgumentError('A multiple of the live data is from 1x to 1000x.');
  return { times };
}

export function bytesFor(size: HeapSize, liveBytes: number): number {
  if (typeof size === 'number') return size;
  return Math.min(Math.max(Math.round(size.times * liveBytes), MIN_HEAP_BYTES), MAX_HEAP_BYTES);
}

/** Bytes from `64M`, `64mb`, `64 MiB`, `1.5G` or a bare count. Every unit is a power of 1,024. */
export function parseSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(?:i?b)?|b)?$/i.exec(text.trim());
  if (match === null) throw new InvalidArgumentError('Write a size like 64M, 64mb or 64MiB.');
  const bytes = Math.round(Number(match[1]) * 1024 ** ' kmgt'.indexOf(match[2]?.toLowerCase() ?? ' '));
  if (bytes < MIN_HEAP_BYTES || bytes > MAX_HEAP_BYTES)
    throw new InvalidArgumentError('A heap has from 64 KiB to 4 GiB.');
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

/** Names with commas between them, or `all`, added to those of an earlier argument. */
export function parseWorkloads(text: string, earlier: string[] = []): string[] {
  return [
    ...new Set([...earlier, ...(text === 'all' ? Object.keys(workloads) : split(text).map(parseWorkload))]),
  ];
}

export function parsePaper(text: string): string {
  return knownName('paper', text, Object.keys(papers));
}

export function parseShapes(text: string, earlier: string[] = []): string[] {
  return [
    ...new Set([...earlier, ...split(text).map((name) => knownName('shape', name, Object.keys(shapes)))]),
  ];
}

/** Names or paths with commas between them, added to those of an earlier use of the option. */
export function parseCollectors(text: string, earlier: string[] = []): string[] {
  const names = (isPath(text) && isFile(text) ? [text] : split(text)).map((name) => {
    if (!isPath(name)) return knownName('collector', name, [...Object.keys(catalog), ...PEERS]);
    if (!isFile(name)) throw new InvalidArgumentError(`There is no file ${JSON.stringify(name)}.`);
    return name;
  });
  return [...new Set([...earlier, ...names])];
}

function split(text: string): string[] {
  return text.split(',').map((name) => name.trim());
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function knownName(kind: string, name: string, known: string[]): string {
  if (known.includes(name)) return name;
  throw new InvalidArgumentError(
    `There is no ${kind} ${JSON.stringify(name)}. Did you mean ${closest(name.toLowerCase(), known)}? See tricolor list.`,
  );
}

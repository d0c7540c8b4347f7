import { statSync } from 'node:fs';
import { catalog } from '@tricolor/catalog';
import { InvalidArgumentError } from 'commander';
import { closest } from 'fastest-levenshtein';
import { catalogCollector, splitCollector } from './collectors';
import { messageOf } from './errors';
import { MAX_HEAP_BYTES, MIN_HEAP_BYTES, nearestHeap, PEERS } from './measure/job';
import { isPath } from './modules';
import { PARTS } from './objects/targets';
import { papers } from './papers';
import { rows } from './pauses/trials';
import { bytesIn } from './sizes';
import { workloads } from './workloads';
import { besideForest } from './workloads/beside-forest';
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
  return typeof size === 'number' ? size : nearestHeap(size.times * liveBytes);
}

export function parseSize(text: string): number {
  const bytes = bytesIn(text);
  if (bytes === undefined) throw new InvalidArgumentError('Write a size like 64M, 64mb or 64MiB.');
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

export function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds above 0, and at most 1,000,000.');
}

export function parseFactors(text: string): number[] {
  const factors = split(text).map((each) => Number(each.replace(/[x×]$/i, '')));
  if (factors.every((factor) => factor >= 1 && factor <= 1000))
    return [...new Set(factors)].sort((a, b) => a - b);
  throw new InvalidArgumentError('Write multiples from 1 to 1000 with commas between them, like 1.5,2,4.');
}

export function parsePercents(text: string): number[] {
  const percents = split(text).map((each) => integerFrom(1, 99)(each.replace(/%$/, '')));
  return [...new Set(percents)].sort((a, b) => a - b);
}

/** The `index`th of `count` parts, from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Write i/n with i from 1 to n, like 2/4.');
}

export function parseWorkload(text: string): string {
  return isPath(text)
    ? existingFile(text)
    : knownName('workload', text, Object.keys({ ...workloads, ...besideForest }));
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

export function parseRows(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, ...split(text).map((name) => knownName('row', name, Object.keys(rows)))])];
}

export function parseParts(text: string, earlier: string[] = []): string[] {
  return [...new Set([...earlier, ...split(text).map((name) => knownName('part', name, PARTS))])];
}

export function parseShapes(text: string, earlier: string[] = []): string[] {
  return [
    ...new Set([...earlier, ...split(text).map((name) => knownName('shape', name, Object.keys(shapes)))]),
  ];
}

/** Names or paths with commas between them, or `all`, added to those of an earlier use of the option. */
export function parseCollectors(text: string, earlier: string[] = []): string[] {
  const names = split(text).flatMap((each) => (each === 'all' ? Object.keys(catalog) : parseCollector(each)));
  return [...new Set([...earlier, ...names])];
}

function parseCollector(text: string): string {
  const { name, options } = splitCollector(text);
  if (isPath(name)) existingFile(name);
  else if (name.includes(':'))
    throw new InvalidArgumentError('Write options like residency:evacuationThreshold=0.5.');
  else knownName('collector', name, [...Object.keys(catalog), ...PEERS]);
  if (options === undefined || isPath(name)) return text;
  if (PEERS.includes(name)) throw new InvalidArgumentError(`${name} takes no options.`);
  try {
    catalogCollector(name, options);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
  return text;
}

/** A file's own name may hold a comma. */
function split(text: string): string[] {
  return isPath(text) && isFile(text) ? [text] : text.split(',').map((name) => name.trim());
}

function existingFile(path: string): string {
  if (isFile(path)) return path;
  throw new InvalidArgumentError(`There is no file ${JSON.stringify(path)}.`);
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

import { deserialize, serialize } from 'node:v8';
import { dynamic, type Store, type Value } from '@tricolor/objects';
import { readText } from '../files';
import { timeOf } from '../measure/time-of';
import { check } from '../workloads/workload';
import { liveBytesIn, liveBytesInV8, openStore, type Side } from './sides';

const WARM_UP_MS = 500;

export interface DocumentRun {
  bytes: number;
  parseMs: number;
  scanMs: number;
  saveMs: number;
  loadMs: number;
  /** What the scan adds up, which both sides must agree on. */
  sum: number;
}

/** One side's way to do each thing. `drop` runs work whose result is garbage at once. */
interface Operations<Data, Image> {
  parse(text: string): Data;
  scan(data: Data): number;
  save(data: Data): Image;
  load(image: Image): Data;
  drop(work: () => unknown): void;
  liveBytes(): number;
}

/** A scan counts the values, and the characters of the strings among them. */
function weightOf(value: unknown): number {
  return typeof value === 'string' ? 1 + value.length : 1;
}

function scanPlain(value: unknown): number {
  if (typeof value !== 'object' || value === null) return weightOf(value);
  let sum = 1;
  if (Array.isArray(value)) for (const element of value) sum += scanPlain(element);
  else for (const key in value) sum += scanPlain((value as Record<string, unknown>)[key]);
  return sum;
}

function scanHandles(store: Store, value: Value): number {
  if (typeof value !== 'object' || value === null) return weightOf(value);
  let sum = 1;
  const add = (member: Value): void => {
    sum += scanHandles(store, member);
  };
  if (store.is(value, dynamic.array)) value.forEach(add);
  else if (store.is(value, dynamic.object)) value.forEach(add);
  return sum;
}

function plainOperations(): Operations<unknown, Buffer> {
  return {
    parse: JSON.parse,
    scan: scanPlain,
    save: serialize,
    load: deserialize,
    drop: (work): void => void work(),
    liveBytes: liveBytesInV8,
  };
}

function ourOperations(): Operations<Value, Uint8Array> {
  const { heap, store } = openStore();
  return {
    parse: (text): Value => store.parseJSON(text),
    scan: (data): number => scanHandles(store, data),
    save: (data): Uint8Array => store.save(data),
    load: (image): Value => store.load(image, 'any'),
    drop: (work): void => store.scope(() => void work()),
    liveBytes: (): number => liveBytesIn(heap),
  };
}

async function measure<Data, Image>(
  side: Operations<Data, Image>,
  text: string,
  scale: number,
): Promise<DocumentRun> {
  const time = (work: () => unknown): Promise<number> =>
    timeOf(() => side.drop(work), WARM_UP_MS * Math.min(1, scale));
  const before = side.liveBytes();
  const data = side.parse(text);
  const bytes = side.liveBytes() - before;
  const sum = side.scan(data);
  const image = side.save(data);
  side.drop(() => check('The sum of a loaded image', side.scan(side.load(image)), sum));
  return {
    bytes,
    sum,
    parseMs: await time(() => side.parse(text)),
    scanMs: await time(() => side.scan(data)),
    saveMs: await time(() => side.save(data)),
    loadMs: await time(() => side.load(image)),
  };
}

export function runDocument({ isOurs, scale, path }: Side & { path: string }): Promise<DocumentRun> {
  const text = readText(path);
  return isOurs ? measure(ourOperations(), text, scale) : measure(plainOperations(), text, scale);
}

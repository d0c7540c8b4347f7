import { z } from 'zod';
import { InputError, messageOf } from '../errors';
import { readText } from '../files';
import { FORMAT, type Measurements, measurements, type Study, study, VERSION } from './schema';

export function readResults(path: string): Measurements | Study {
  const json = parse(path, readText(path));
  if (json?.format !== FORMAT)
    throw new InputError(`${path} is not a results file: its "format" is not "${FORMAT}".`);
  if (json.version !== VERSION)
    throw new InputError(
      `${path} has results of version ${JSON.stringify(json.version)}, and this tricolor reads version ${VERSION}.`,
    );
  if (json.command === 'minheap')
    throw new InputError(`${path} is from tricolor minheap, and has no timings.`);
  const { data, error } = ('claims' in json ? study : measurements).safeParse(json);
  if (error === undefined) return data;
  const [{ path: place, message }] = error.issues;
  throw new InputError(`${path} is damaged at ${z.core.toDotPath(place)}. ${message}.`);
}

export function readMeasurements(path: string): Measurements {
  const results = readResults(path);
  if ('cells' in results) return results;
  throw new InputError(
    `${path} is from tricolor ${results.command}. This needs the results of run, sweep or scaling.`,
  );
}

function parse(path: string, text: string): Record<string, unknown> | null {
  const trimmed = text.trim();
  if (trimmed === '') throw new InputError(`${path} is empty.`);
  try {
    return JSON.parse(trimmed);
  } catch (error) {
    throw new InputError(`${path} ${diagnose(trimmed, messageOf(error), text.indexOf(trimmed[0]), text)}`);
  }
}

function diagnose(json: string, message: string, offset: number, text: string): string {
  if (!/^[{[]/.test(json))
    return `is not JSON: it starts with ${JSON.stringify(json.slice(0, 30))}. Give a file from --out or --json.`;
  const position = Number(/position (\d+)/.exec(message)?.[1] ?? Number.NaN);
  if (position >= json.length || message.includes('end of JSON'))
    return 'is cut short: its JSON does not end.';
  const line = Number.isNaN(position)
    ? ''
    : ` in line ${text.slice(0, offset + position).split('\n').length}`;
  return `has broken JSON${line}: ${message}`;
}

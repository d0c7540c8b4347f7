import { InvalidArgumentError, TypeMismatchError } from '@tricolor/heap';
import { checkInteger, checkOptions } from '@tricolor/heap/collector';
import type { JSONOptions } from '../api';
import type { Encoder } from '../graph/chunks';
import { Step, type Walker } from '../graph/walker';
import type { Layout } from '../layouts/layout';
import type { StructLayout } from '../layouts/struct';
import type { Runtime } from '../runtime';

const CHUNK_UNITS = 2 ** 16;
const MAX_INDENT = 10;

/** An open object or array of the text. */
interface Level {
  readonly closer: string;
  isEmpty: boolean;
}

/** Writes what `JSON.stringify` would for a handle, from a walk of the tree. It makes no copy, and does not recurse. */
export class JSONEncoder implements Encoder<string> {
  private parts: string[] = [];
  private units = 0;
  private readonly indent: string;
  private readonly levels: Level[] = [];
  /** The key that waits for its value. */
  private key = '';

  constructor(
    private readonly runtime: Runtime,
    options: JSONOptions,
  ) {
    const { indent = 0 } = checkOptions('stringifyJSON', options, ['indent']);
    this.indent = ' '.repeat(checkInteger('indent', indent, 0, MAX_INDENT));
  }

  run(walker: Walker): boolean {
    while (this.units < CHUNK_UNITS) {
      const step = walker.next();
      if (step === Step.end) return false;
      if (step === Step.leaf) this.leaf(walker);
      else if (step === Step.open) this.open(walker);
      else this.close(walker.layout);
    }
    return true;
  }

  take(): string {
    const chunk = this.parts.join('');
    this.parts = [];
    this.units = 0;
    return chunk;
  }

  private leaf(walker: Walker): void {
    const { parent, item } = walker;
    const value = (parent?.codecAt(item) ?? this.runtime.anything).decodeItem(walker.raw, walker.number);
    const form = parent?.form.json;
    if (form === 'date') this.write(JSON.stringify(new Date(value as number)));
    else if (form === 'object' && parent?.isPaired && item % 2 === 0) this.key = value as string;
    else if (form === 'keys' && item % 2 === 1) return;
    else if (typeof value === 'bigint')
      throw new TypeMismatchError(`JSON has no form for the bigint in ${parent?.name ?? 'the value'}.`);
    else if (value === undefined && parent === null)
      throw new InvalidArgumentError('JSON has no form for undefined.');
    else if (value !== undefined || form !== 'object') {
      this.beginItem(walker);
      if (value instanceof Uint8Array) this.writeBytes(value);
      else this.write(Number.isFinite(value) ? String(value) : JSON.stringify(value ?? null));
    }
  }

  private open(walker: Walker): void {
    const { layout, depth } = walker;
    // A walk into a cycle comes back to the object at the latest depth that is a power of two (Brent, 1980).
    if (depth > 1 && walker.objectAt(depth) === walker.objectAt(2 ** (31 - Math.clz32(depth - 1))))
      throw new TypeMismatchError(
        `JSON has no form for a cycle, and a ${layout.name} reaches itself. Use save() for such data.`,
      );
    this.beginItem(walker);
    const form = layout.form.json;
    if (form === 'date') return;
    this.beginLevel(form === 'object' ? '{' : '[');
    const { variant } = layout as StructLayout;
    if (variant === undefined) return;
    this.beginMember(variant.tag);
    this.write(JSON.stringify(variant.value));
  }

  private close({ form }: Layout): void {
    if (form.json === 'pairs' && !this.levels[this.levels.length - 1].isEmpty) this.endLevel();
    if (form.json !== 'date') this.endLevel();
  }

  /** Writes what comes before an item. */
  private beginItem({ parent, item }: Walker): void {
    if (parent === null) return;
    const form = parent.form.json;
    if (form === 'pairs' && item % 2 === 0) {
      if (item > 0) this.endLevel();
      this.beginMember(null);
      this.beginLevel('[');
    }
    this.beginMember(
      form !== 'object' ? null : parent.isPaired ? this.key : parent.definition.fieldNames[item],
    );
  }

  private beginMember(key: string | null): void {
    const level = this.levels[this.levels.length - 1];
    if (!level.isEmpty) this.write(',');
    level.isEmpty = false;
    this.breakLine();
    if (key !== null) this.write(`${JSON.stringify(key)}${this.indent === '' ? ':' : ': '}`);
  }

  private beginLevel(opener: '{' | '['): void {
    this.write(opener);
    this.levels.push({ closer: opener === '{' ? '}' : ']', isEmpty: true });
  }

  private endLevel(): void {
    const { closer, isEmpty } = this.levels.pop() as Level;
    if (!isEmpty) this.breakLine();
    this.write(closer);
  }

  private writeBytes(bytes: Uint8Array): void {
    this.beginLevel('[');
    for (const byte of bytes) {
      this.beginMember(null);
      this.write(String(byte));
    }
    this.endLevel();
  }

  private breakLine(): void {
    if (this.indent !== '') this.write(`\n${this.indent.repeat(this.levels.length)}`);
  }

  private write(text: string): void {
    this.parts.push(text);
    this.units += text.length;
  }
}

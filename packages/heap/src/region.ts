import { checkInteger, show } from './arguments';
import { bufferOf, Memory } from './collector/memory';
import { InvalidArgumentError, OutOfMemoryError } from './errors';

const WASM_PAGE_BYTES = 65_536;
/** The largest buffer that every Chromium allows. */
export const MAX_BROWSER_BUFFER_BYTES = 2 ** 31 - 2 ** 21;

type Source = ArrayBufferLike | WebAssembly.Memory;

/** The memory for a heap: a new buffer, or a region of the caller's. */
export function openRegion(
  source: Source | undefined,
  byteOffset: number | undefined,
  byteLength: number,
  { shared, inUse }: { shared: boolean; inUse: boolean },
): Memory {
  if (source === undefined) {
    if (byteOffset !== undefined) throw new InvalidArgumentError('byteOffset needs the memory option.');
    return new Memory(newBuffer(byteLength, shared), { zeroed: true });
  }
  if (!['ArrayBuffer', 'SharedArrayBuffer', 'WebAssembly.Memory'].includes(classOf(source))) {
    throw new InvalidArgumentError(
      `memory must be an ArrayBuffer, a SharedArrayBuffer or a WebAssembly.Memory, not ${show(source)}.`,
    );
  }
  const start = checkInteger('byteOffset', byteOffset ?? 0, 0, Number.MAX_SAFE_INTEGER);
  if (start % 8 !== 0) throw new InvalidArgumentError(`byteOffset must be a multiple of 8, not ${start}.`);
  claim(source, start + byteLength);
  return new Memory(source, { byteOffset: start, byteLength, zeroed: inUse });
}

/** Whether growing this memory detaches the views of it. */
export function canDetach(source: Source | undefined): boolean {
  return source !== undefined && 'buffer' in source && classOf(source.buffer) === 'ArrayBuffer';
}

/** A page without cross-origin isolation has no `SharedArrayBuffer`. */
export function newBuffer(byteLength: number, shared: boolean): ArrayBufferLike {
  try {
    return shared && typeof SharedArrayBuffer === 'function'
      ? new SharedArrayBuffer(byteLength)
      : new ArrayBuffer(byteLength);
  } catch (cause) {
    const advice =
      byteLength > MAX_BROWSER_BUFFER_BYTES
        ? `Lower maxSize, or pass a WebAssembly.Memory as memory: some browsers allow no other buffer above ${MAX_BROWSER_BUFFER_BYTES} bytes.`
        : 'Lower maxSize.';
    throw new OutOfMemoryError(`The system cannot reserve ${byteLength} bytes. ${advice}`, { cause });
  }
}

/** A `WebAssembly.Memory` grows over the whole region now, so that the module's own allocator cannot take its end. */
function claim(source: Source, endBytes: number): void {
  const { byteLength } = bufferOf(source);
  if (byteLength >= endBytes) return;
  const shortfall = `The heap needs memory up to byte ${endBytes} (byteOffset plus maxSize), which has ${byteLength}`;
  if (!('buffer' in source)) throw new InvalidArgumentError(`${shortfall}.`);
  try {
    source.grow(Math.ceil((endBytes - byteLength) / WASM_PAGE_BYTES));
  } catch (cause) {
    throw new InvalidArgumentError(`${shortfall} and cannot grow that far.`, { cause });
  }
}

/** Unlike `instanceof`, this knows the buffers of other realms. */
function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

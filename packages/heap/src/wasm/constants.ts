import { UnsupportedError } from '../errors';
import type { TypeInfo } from '../type-table';
import type { Needs } from './abi';
import type { ControlBlock } from './control-block';

/** The ABI's immutable globals, by name. */
export function constantsOf(
  base: number,
  block: ControlBlock,
  needs: Needs,
  types: readonly TypeInfo[],
): Map<string, number> {
  const constants = new Map([
    ['base', base],
    ['stack', block.stackAddress],
    ['write_trap', needs.writeTrap],
    ['read_trap', Number(needs.reads)],
    ['scalar_trap', Number(needs.scalars)],
  ]);
  for (const type of types) {
    if (constants.has(`type:${type.name}`)) {
      throw new UnsupportedError(`A module imports types by name, and two of them are named ${type.name}.`);
    }
    constants.set(`type:${type.name}`, type.id);
    if (type.kind === 'array') continue;
    constants.set(`header:${type.name}`, type.header);
    constants.set(`size:${type.name}`, type.sizeWords);
    constants.set(`buffer:${type.name}`, block.bufferAddress(type.buffer));
    for (const field of type.layout) constants.set(`offset:${type.name}.${field.name}`, field.offsetWords);
  }
  return constants;
}

import { viewOf } from '../values/leaves';
import { crc32 } from './checksum';
import { damaged, HEADER_BYTES, ImageError, truncated, WORD_BYTES } from './format';

/** Finds the blocks in the bytes of an image of version 2, and checks each before it is read. */
export class Blocks {
  private checksum = 0;
  private hasBegun = false;
  private hasEnded = false;

  /** Gives `read` the content of each whole block, and returns how many bytes those take. The first bytes hold the header. */
  split(bytes: Uint8Array, isLast: boolean, read: (content: Uint8Array) => void): number {
    const view = viewOf(bytes);
    let taken = 0;
    while (!this.hasEnded) {
      const start = taken + (this.hasBegun ? 0 : HEADER_BYTES) + WORD_BYTES;
      const end = start > bytes.length ? start : start + view.getUint32(start - WORD_BYTES, true);
      if (end + WORD_BYTES > bytes.length) {
        if (isLast) throw truncated('it ends before its last block does');
        return taken;
      }
      this.checksum = crc32(bytes.subarray(taken, end), this.checksum);
      if (this.checksum !== view.getUint32(end, true))
        throw damaged('the checksum of a block does not match');
      this.hasBegun = true;
      this.hasEnded = start === end;
      taken = end + WORD_BYTES;
      read(bytes.subarray(start, end));
    }
    if (taken < bytes.length)
      throw new ImageError('The image is too long: more bytes follow its last block.');
    return taken;
  }
}

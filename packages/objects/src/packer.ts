const USUAL_WORDS = 256;

/**
 * Packs a string's UTF-16 code units into words, so lone surrogates survive. A word holds four units if all are
 * below 256, and else two, lowest first. One more unit, a 1, ends the string. Each string has one packing, so
 * equal strings have equal words.
 *
 * A key is hashed, compared and stored in a row, so the latest result is kept.
 */
export class Packer {
  narrow = true;
  length = 0;
  words: Int32Array;
  private readonly usual = new Int32Array(USUAL_WORDS);
  private text: string | null = null;

  constructor() {
    this.words = this.usual;
  }

  pack(text: string): this {
    if (text !== this.text) {
      this.narrow = this.packUnits(text, 8);
      if (!this.narrow) this.packUnits(text, 16);
      this.text = text;
    }
    return this;
  }

  /** Tells whether every unit fits in so many bits. */
  private packUnits(text: string, bits: number): boolean {
    this.length = (text.length >> (bits === 8 ? 2 : 1)) + 1;
    const words = this.length <= USUAL_WORDS ? this.usual : new Int32Array(this.length);
    let word = 0;
    let shift = 0;
    let count = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (unit >> bits !== 0) return false;
      word |= unit << shift;
      shift = (shift + bits) & 31;
      if (shift === 0) {
        words[count++] = word;
        word = 0;
      }
    }
    words[count] = word | (1 << shift);
    this.words = words;
    return true;
  }
}

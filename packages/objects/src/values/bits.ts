/** Reads the bits of a floating-point number as integers, and back. */
export class Bits {
  readonly double = new Float64Array(1);
  /** The two words of `double`. */
  readonly halves = new Int32Array(this.double.buffer);
  private readonly float = new Float32Array(this.double.buffer);

  ofFloat(value: number): number {
    this.float[0] = value;
    return this.halves[0];
  }

  toFloat(bits: number): number {
    this.halves[0] = bits;
    return this.float[0];
  }
}

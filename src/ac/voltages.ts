/**
 * Bus voltages in polar form. An angle is kept as its cosine and sine, and turned by a rational formula. So the
 * solver needs only + - × / √, which give the same bits in every browser, as `Math.sin` does not.
 */
export class Voltages {
  /** p.u. */
  readonly magnitude: Float64Array;
  readonly cos: Float64Array;
  readonly sin: Float64Array;

  constructor(busCount: number) {
    this.magnitude = new Float64Array(busCount);
    this.cos = new Float64Array(busCount);
    this.sin = new Float64Array(busCount);
  }

  /** By the Cayley transform (1 + jδ/2) / (1 - jδ/2). It is exp(jδ) to second order, which is all that Newton needs. */
  turn(bus: number, radians: number): void {
    const { cos, sin } = this;
    const square = (radians * radians) / 4;
    const real = (1 - square) / (1 + square);
    const imaginary = radians / (1 + square);
    const turned = cos[bus] * real - sin[bus] * imaginary;
    sin[bus] = sin[bus] * real + cos[bus] * imaginary;
    cos[bus] = turned;
  }

  /** Radians by which a bus leads another, within ±π. */
  angle(bus: number, from: number): number {
    const { cos, sin } = this;
    return Math.atan2(
      sin[bus] * cos[from] - cos[bus] * sin[from],
      cos[bus] * cos[from] + sin[bus] * sin[from],
    );
  }
}

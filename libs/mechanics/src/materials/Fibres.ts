/**
 * Many fibres of one uniaxial law, side by side in flat arrays. Tension is positive.
 * `respond` depends only on `strain` and the committed history, so a failed step needs no undoing.
 */
export abstract class Fibres {
  readonly strain: Float64Array;
  readonly stress: Float64Array;
  readonly tangent: Float64Array;

  constructor(count: number) {
    this.strain = new Float64Array(count);
    this.stress = new Float64Array(count);
    this.tangent = new Float64Array(count);
  }

  /** Sets `stress` and `tangent` for the trial `strain`. */
  abstract respond(): void;

  /** Makes the last response part of the history. */
  abstract commit(): void;
}

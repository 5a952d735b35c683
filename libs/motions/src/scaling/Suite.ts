// Amplitude scaling of a suite of motions, so that their mean spectrum covers a target over a range of periods.
import { meanSimple as mean } from 'simple-statistics';
import type { Motion } from '../Motion';
import {
  cornerPeriods,
  spectralAcceleration,
  spectrumDamping,
  type Spectrum,
} from '../spectra/designSpectrum';
import { combinedSpectrum, type Combination } from '../spectra/responseSpectrum';

/** The spectra are computed at periods this far apart, in their logarithm, and kept. */
const SPACING = 0.01;
/** Beyond this many corners, a table is smooth enough for the even periods alone. */
const MOST_CORNERS = 50;
/** Each range adds its two ends to a motion's kept ordinates. */
const MOST_KEPT = 10_000;

export interface SuiteRule {
  /** s */
  from: number;
  to: number;
  /** The share of the target that the mean must reach at every period. */
  share: number;
  /** Whether the mean PGA must also reach the target's. */
  coversPga: boolean;
}

export class Suite {
  private spectra: Map<number, number>[];

  constructor(
    private readonly motions: Motion[],
    private readonly target: Spectrum,
    private readonly combination: Combination = 'rotd100',
  ) {
    this.spectra = motions.map(() => new Map());
  }

  /** Some of its motions, by position, with the spectra that are already known of them. */
  subset(positions: number[]): Suite {
    const suite = new Suite(
      positions.map((i) => this.motions[i]),
      this.target,
      this.combination,
    );
    suite.spectra = positions.map((i) => this.spectra[i]);
    return suite;
  }

  /** For each motion, the factor that fits it best to the target, and the root mean square of what then remains of ln(Sa). */
  fits(range: Pick<SuiteRule, 'from' | 'to'>): { factor: number; misfit: number }[] {
    return this.ratios(this.periodsIn(range)).map((ratios) => {
      const logs = ratios.map(Math.log);
      const centre = mean(logs);
      return { factor: Math.exp(-centre), misfit: Math.sqrt(mean(logs.map((log) => (log - centre) ** 2))) };
    });
  }

  /** Each motion's best fit, times the one factor at which the mean just meets the rule. */
  factors(rule: SuiteRule): number[] {
    const fitted = this.fits(rule).map(({ factor }) => factor);
    const periods = this.periodsIn(rule);
    const ratios = this.ratios(periods);
    const lowest = Math.min(...periods.map((_, p) => mean(ratios.map((each, m) => fitted[m] * each[p]))));
    const pga = (): number =>
      mean(this.motions.map((motion, m) => fitted[m] * combinedSpectrum(motion, [0], this.combination)[0]));
    const common = Math.max(
      rule.share / lowest,
      rule.coversPga ? spectralAcceleration(this.target, 0) / pga() : 0,
    );
    return fitted.map((factor) => factor * common);
  }

  private periodsIn({ from, to }: Pick<SuiteRule, 'from' | 'to'>): number[] {
    const first = Math.ceil(Math.log(from) / SPACING);
    const even = Array.from({ length: Math.floor(Math.log(to) / SPACING) - first + 1 }, (_, i) =>
      Math.exp((first + i) * SPACING),
    );
    const corners = cornerPeriods(this.target).filter((period) => period > from && period < to);
    return [from, to, ...even, ...(corners.length > MOST_CORNERS ? [] : corners)];
  }

  /** Each motion's spectrum over the target's. */
  private ratios(periods: number[]): number[][] {
    const targets = periods.map((period) => spectralAcceleration(this.target, period));
    return this.motions.map((motion, m) => {
      const known = this.spectra[m];
      if (known.size > MOST_KEPT) known.clear();
      const missing = periods.filter((period) => !known.has(period));
      combinedSpectrum(motion, missing, this.combination, spectrumDamping(this.target)).forEach((value, i) =>
        known.set(missing[i], value),
      );
      return periods.map((period, p) => (known.get(period) as number) / targets[p]);
    });
  }
}

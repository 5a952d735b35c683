import { measureOn, type Deformation } from '@spandrel/mechanics';

/** The first yield of the steel in a floor's beams, or in one element of a pier. */
export interface Yielding {
  part: 'pier' | 'beam';
  /** Of the pier, wall or line of beams. */
  name: string;
  /** m */
  height: number;
  /** The roof drift and the lateral load (kN) at that moment. */
  drift: number;
  load: number;
}

/** A member, which has yielded once any of its strains reaches ±`yieldStrain`. */
export interface Watched extends Pick<Yielding, 'part' | 'name' | 'height'> {
  strains: Deformation[];
  yieldStrain: number;
}

interface Waiting extends Watched {
  /** The largest strain, of either sign, over the yield strain, at the last step. */
  ratio: number;
}

export class YieldOrder {
  /** The earliest first. */
  readonly events: Yielding[] = [];
  readonly beamCount: number;
  private waiting: Waiting[];
  private last = { drift: 0, load: 0 };

  constructor(
    members: Watched[],
    private readonly displacement: Float64Array,
  ) {
    this.waiting = members.filter(({ strains }) => strains.length).map((member) => ({ ...member, ratio: 0 }));
    this.beamCount = this.waiting.filter(({ part }) => part === 'beam').length;
    // Gravity alone can yield the beams between piers that shorten unequally.
    this.observe(0, 0);
  }

  /** Yielding within the step is placed by linear interpolation. */
  observe(drift: number, load: number): void {
    const { last } = this;
    const found: (Watched & { share: number })[] = [];
    this.waiting = this.waiting.filter((member) => {
      const ratio = this.ratioOf(member);
      if (ratio >= 1) found.push({ ...member, share: (1 - member.ratio) / (ratio - member.ratio) });
      member.ratio = ratio;
      return ratio < 1;
    });
    for (const { part, name, height, share } of found.sort((a, b) => a.share - b.share)) {
      const between = (from: number, to: number): number => from + share * (to - from);
      this.events.push({
        part,
        name,
        height,
        drift: between(last.drift, drift),
        load: between(last.load, load),
      });
    }
    this.last = { drift, load };
  }

  private ratioOf({ strains, yieldStrain }: Pick<Watched, 'strains' | 'yieldStrain'>): number {
    return Math.max(...strains.map((strain) => Math.abs(measureOn(strain, this.displacement)))) / yieldStrain;
  }
}

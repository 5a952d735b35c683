import { isRefusal } from '@spandrel/analyses';
import { isSpandrelError } from '@spandrel/base';
import { cautionOnSteel } from '@spandrel/codes';
import { boundaryRatios, type Core } from '@spandrel/walls';
import { checkDoubts } from './checks/checkDoubts';
import { needsCautions } from './checks/variantWarnings';
import type { Study } from './Study';
import type { Plan } from './variants/planVariant';

function steelWarning({ tasks, design, values }: Plan, varied: string[]): string | undefined {
  const core = tasks.find(({ input }) => 'building' in Object(input) || 'plan' in Object(input))?.input;
  try {
    const caution = core !== undefined && cautionOnSteel(Math.min(...boundaryRatios(core as Core)), design);
    if (!caution) return undefined;
    const variant = varied.flatMap((name) => {
      const value = values[name];
      return value === undefined
        ? []
        : `${name} = ${typeof value === 'number' ? Number(value.toPrecision(4)) : value}`;
    });
    return `${variant.length ? `with ${variant.join(', ')}, ` : ''}${caution}; \`checks\` holds designs to a code`;
  } catch (error) {
    // Its analyses will say why the design is inadmissible.
    if (isSpandrelError(error, 'inadmissible')) return undefined;
    throw error;
  }
}

/** Laying out a variant's steel costs a third of planning it, so a large study is sampled. */
const STEEL_LOOKS = { first: 5000, thenEvery: 13 };

/** What is doubtful in a study's designs. Each subject is warned of once, for the first variant that gives cause. */
export class DesignWarnings {
  private readonly byAnalysis: Record<string, string | undefined> = {};
  private readonly looksAtSteel: boolean;
  private readonly varied: string[];
  private ofSteel?: string;
  private count = 0;

  constructor(private readonly study: Pick<Study, 'definition' | 'cases'>) {
    this.varied = [...study.definition.columns, ...Object.keys(study.definition.vary)];
    this.looksAtSteel = needsCautions(study.definition);
  }

  add(plan: Plan): void {
    const { tasks } = plan;
    const isLookedAt = this.count++ < STEEL_LOOKS.first || this.count % STEEL_LOOKS.thenEvery === 0;
    if (this.looksAtSteel && isLookedAt) this.ofSteel ??= steelWarning(plan, this.varied);
    // An analysis has one input for all the records of a level.
    for (const [i, { analysis, input }] of tasks.entries())
      if (input !== tasks[i - 1]?.input && !isRefusal(input))
        this.byAnalysis[analysis.name] ??= analysis.warning?.(input);
  }

  /** Analyses that have the same to say share one warning. */
  warnings(): string[] {
    const speakers = new Map<string, string[]>();
    for (const [name, text] of Object.entries(this.byAnalysis))
      if (text) speakers.set(text, [...(speakers.get(text) ?? []), name]);
    return [
      ...[...speakers].map(([text, names]) => `${names.join(' and ')}: ${text}`),
      ...this.codeWarnings(),
    ];
  }

  /** Of steel that no code would accept, and of a hazard that is not the chosen code's. */
  codeWarnings(): string[] {
    return [
      ...(this.ofSteel ? [this.ofSteel] : []),
      ...checkDoubts(this.study.definition, this.study.cases).map((doubt) => `checks: ${doubt}`),
    ];
  }
}

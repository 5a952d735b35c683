// Forecasts response histories with the trained networks. docs/forecasts.md gives their data and their errors.
import type { TensorFlow } from '../models/trainNetworks';
import { Network } from './Network';
import {
  AXIS_OUTPUTS,
  PLAN_INPUTS,
  PLAN_OUTPUTS,
  planInputs,
  WHOLE_OUTPUTS,
  type AxisRun,
} from './planInputs';
import { PROPORTIONS } from './Proportions';
import type { ResponseForecast } from './ResponseForecast';
import { ROW_OUTPUTS } from './rowOutputs';
import { shakenRows, type Shaken } from './Shaken';
import { SHAKING } from './ShakenRow';
import type { TrainedFamily, TrainedNetworks } from './TrainedNetworks';
import { ROW_WIDTH, Tuner } from './Tuner';
import { unlearntInPlan, unlearntInRow, unlearntOptions } from './unlearnt';

const ROW_INPUTS = [...PROPORTIONS, ...SHAKING];
const COUNT = ROW_OUTPUTS.length;
const BEAM_OUTPUTS = ['beamRotation', 'diagonalTensionStrain', 'couplingAtPeakMoment'];

/** All that can be forecast of a row of piers, and of a plan. */
export const ROW_FORECASTS = [...ROW_OUTPUTS, 'momentRatio'];
export const PLAN_FORECASTS = [
  ...AXIS_OUTPUTS.flatMap((name) => [`${name}X`, `${name}Y`, name]),
  ...WHOLE_OUTPUTS,
  'momentRatio',
];

/** The network of rows' work on one question: axis by axis, and run by run. */
interface RowRuns {
  inputs: Float32Array;
  estimates: Float32Array;
  answers: Float32Array;
}

const logistic = (odds: number): number => 1 / (1 + Math.exp(-odds));

/** Without some of its outputs. */
function without(forecast: ResponseForecast, absent: string[]): ResponseForecast {
  if (absent.length === 0) return forecast;
  const { names, logs, scatters } = forecast;
  const isKept = (_: unknown, at: number): boolean => !absent.includes(names[at % names.length]);
  return {
    ...forecast,
    names: names.filter(isKept),
    logs: logs.filter(isKept),
    scatters: scatters.filter(isKept),
  };
}

export class ResponseNetworks {
  private readonly tuner: Tuner;
  private readonly rows: Network;
  private readonly plans?: Network;

  constructor(
    { tf }: TensorFlow,
    readonly trained: TrainedNetworks,
  ) {
    this.tuner = new Tuner(tf, trained.tuner);
    this.rows = new Network(tf, trained.rows.network);
    this.plans = trained.plans && new Network(tf, trained.plans.network);
  }

  /** Many questions at once cost less than each by itself. */
  forecast(all: Shaken[]): ResponseForecast[] {
    return this.runRows(all).map((runs, i) =>
      all[i].plan ? this.forecastPlan(all[i], runs) : this.forecastRow(all[i], runs),
    );
  }

  /** For each motion and then each axis of a plan: what the network of plans is given. */
  describePlan(shaken: Shaken, runs = this.runRows([shaken])[0]): ReturnType<typeof planInputs>[] {
    const { plan, input, buildings, motions } = shaken;
    if (!plan || !('fck' in input)) return [];
    return motions.flatMap((_, run) => {
      const axes = buildings.map((building, axis): AxisRun => {
        const row = axis * motions.length + run;
        const estimates = runs.estimates.subarray(row * COUNT, (row + 1) * COUNT);
        const forecasts = estimates.map(
          (estimate, i) => estimate + runs.answers[row * this.rows.answers + i],
        );
        return {
          building,
          inputs: runs.inputs.subarray(row * ROW_WIDTH, (row + 1) * ROW_WIDTH),
          forecasts,
          estimates,
        };
      });
      return axes.map((_, axis) => planInputs(plan, input.fck, axes, axis));
    });
  }

  private runRows(all: Shaken[]): RowRuns[] {
    const { inputs, estimates } = this.tuner.describe(all.flatMap(shakenRows));
    const answers = this.rows.run(inputs);
    let end = 0;
    return all.map((shaken) => {
      const start = end;
      end += shaken.buildings.length * shaken.motions.length;
      return {
        inputs: inputs.subarray(start * ROW_WIDTH, end * ROW_WIDTH),
        estimates: estimates.subarray(start * COUNT, end * COUNT),
        answers: answers.subarray(start * this.rows.answers, end * this.rows.answers),
      };
    });
  }

  private forecastRow(
    { input, buildings: [building], motions }: Shaken,
    { inputs, estimates, answers }: RowRuns,
  ): ResponseForecast {
    const width = ROW_FORECASTS.length;
    const [logs, scatters] = [
      new Float32Array(motions.length * width),
      new Float32Array(motions.length * width),
    ];
    const outside = unlearntOptions(input.options, this.trained.rows);
    if ('building' in input) outside.push(...unlearntInRow(input.building));
    const capacity = Math.log(building.elevation.moment);
    const collapseChances = motions.map((_, run) => {
      const [from, to] = [run * this.rows.answers, run * width];
      for (let i = 0; i < COUNT; i++) {
        logs[to + i] = estimates[run * COUNT + i] + answers[from + i];
        scatters[to + i] = Math.exp(answers[from + COUNT + i]);
      }
      logs[to + COUNT] = logs[to] - capacity;
      scatters[to + COUNT] = scatters[to];
      outside.push(...this.rows.findOutside(inputs, run, ROW_INPUTS, run && PROPORTIONS.length));
      return logistic(answers[from + 2 * COUNT]);
    });
    const { beams } = building.elevation;
    const { bands } = this.trained.rows;
    return without(
      { names: ROW_FORECASTS, logs, scatters, collapseChances, outside, place: building.place, bands },
      [
        ...(beams.length === 0
          ? BEAM_OUTPUTS
          : beams.every(({ kind }) => kind === 'steel')
            ? ['diagonalTensionStrain']
            : []),
        ...('estimate' in input && input.estimate ? ['momentRatio'] : []),
      ],
    );
  }

  private forecastPlan(shaken: Shaken, runs: RowRuns): ResponseForecast {
    const { input, buildings, motions } = shaken;
    const [network, family] = [this.plans as Network, this.trained.plans as TrainedFamily];
    const described = this.describePlan(shaken, runs);
    const inputs = Float32Array.from(described.flatMap((each) => each.inputs));
    const answers = network.run(inputs);
    const count = PLAN_OUTPUTS.length;
    const figures = motions.flatMap((_, run) => {
      const along = (i: number): number[][] =>
        [2 * run, 2 * run + 1].map((row) => [
          described[row].estimates[i] + answers[row * network.answers + i],
          Math.exp(answers[row * network.answers + count + i]),
        ]);
      const larger = ([x, y]: number[][]): number[] => (x[0] > y[0] ? x : y);
      const averaged = ([x, y]: number[][]): number[] => x.map((value, i) => (value + y[i]) / 2);
      return [
        ...AXIS_OUTPUTS.flatMap((_, i) => [...along(i), larger(along(i))]),
        ...WHOLE_OUTPUTS.map((_, i) => averaged(along(AXIS_OUTPUTS.length + i))),
        larger(
          along(0).map(([log, scatter], axis) => [log - Math.log(buildings[axis].elevation.moment), scatter]),
        ),
      ];
    });
    const odds = (row: number): number => answers[row * network.answers + 2 * count];
    const forecast = {
      names: PLAN_FORECASTS,
      logs: Float32Array.from(figures, ([log]) => log),
      scatters: Float32Array.from(figures, ([, scatter]) => scatter),
      collapseChances: motions.map((_, run) => logistic((odds(2 * run) + odds(2 * run + 1)) / 2)),
      outside: [
        ...unlearntOptions(input.options, family),
        ...('plan' in input ? unlearntInPlan(input.plan) : []),
        ...(motions.every(({ motion }) => motion.y) ? [] : ['a single component']),
        ...described.flatMap((_, row) => network.findOutside(inputs, row, PLAN_INPUTS)),
      ],
      place: buildings.flatMap(({ place }) => place.map((value) => value * Math.SQRT1_2)),
      bands: family.bands,
    };
    return without(
      forecast,
      buildings.every(({ elevation }) => elevation.beams.length === 0) ? BEAM_OUTPUTS : [],
    );
  }
}

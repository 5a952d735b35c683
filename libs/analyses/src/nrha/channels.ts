import type { Gauge } from '@spandrel/mechanics';
import type { StoreyGauges } from '../storeyGauges';

/** For each of a storey's gauges, its position in the list that a stepper reads. */
export type Channels = {
  [Name in keyof StoreyGauges]: StoreyGauges[Name] extends Gauge[] ? number[] : number;
};

/** Lists like gauges up the height, since the kernel reads four such at once. */
export function numberChannels(storeys: StoreyGauges[]): { gauges: Gauge[]; channels: Channels[] } {
  const gauges: Gauge[] = [];
  const channelOf = (gauge: Gauge): number => gauges.push(gauge) - 1;
  const channels = storeys.map((): Record<string, number | number[]> => ({}));
  for (const name of Object.keys(storeys[0]) as (keyof StoreyGauges)[]) {
    const lists = storeys.map(({ [name]: kind }) => (Array.isArray(kind) ? kind : [kind]));
    const numbers = lists.map((): number[] => []);
    for (let i = 0; lists.some(({ length }) => i < length); i++)
      lists.forEach((list, storey) => i < list.length && numbers[storey].push(channelOf(list[i])));
    const isList = Array.isArray(storeys[0][name]);
    numbers.forEach((own, storey) => (channels[storey][name] = isList ? own : own[0]));
  }
  return { gauges, channels: channels as Channels[] };
}

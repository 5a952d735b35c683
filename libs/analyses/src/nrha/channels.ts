import type { Gauge } from '@spandrel/mechanics';
import type { StoreyGauges } from '../storeyGauges';

/** For each of a storey's gauges, its position in the list that a stepper reads. */
export type Channels = {
  [Name in keyof StoreyGauges]: StoreyGauges[Name] extends Gauge[] ? number[] : number;
};

/** Lists the gauges kind by kind, since the kernel reads neighbours together. */
export function numberChannels(storeys: StoreyGauges[]): { gauges: Gauge[]; channels: Channels[] } {
  const gauges: Gauge[] = [];
  const channelOf = (gauge: Gauge): number => gauges.push(gauge) - 1;
  const channels = storeys.map((): Record<string, number | number[]> => ({}));
  for (const name of Object.keys(storeys[0]) as (keyof StoreyGauges)[]) {
    storeys.forEach(({ [name]: kind }, storey) => {
      channels[storey][name] = Array.isArray(kind) ? kind.map(channelOf) : channelOf(kind);
    });
  }
  return { gauges, channels: channels as Channels[] };
}

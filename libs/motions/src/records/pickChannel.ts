import { badInput } from '@spandrel/base';
import type { Channel } from './RecordFormat';

const DIRECTIONS: [string, RegExp][] = [
  ['up', /^(u|ud|du|up|updo|v|vt|ve?rt?|vertical|z|dwn|down|dn|[bhes][nlhg]z|a(cc\w*)?(z|ud|up|v))$/],
  ['east', /^(e|ew|we|east|eastwest|90|[bhes][nlhg]e)$/],
  ['north', /^(n|ns|sn|north|northsouth|0|360|[bhes][nlhg]n)$/],
];
/** Within a longer name, such as TK.3126.HNZ or Vert. accel. */
const VERTICAL_WORD = /vertical|(?<![\p{L}\d])(vert|z|u-?d\d?|[bhes][nlhg]z)(?![\p{L}\d])/iu;

function fold(name: string): string {
  return name
    .toLowerCase()
    .replace(/deg(rees?)?$|[^\p{L}\d]/gu, '')
    .replace(/^0+(?=\d)/, '');
}

function parseDirection(name: string): string | undefined {
  return DIRECTIONS.find(([, pattern]) => pattern.test(fold(name)))?.[0];
}

export function isVertical({ name, vertical }: Pick<Channel, 'name' | 'vertical'>): boolean {
  return vertical === true || parseDirection(name) === 'up' || VERTICAL_WORD.test(name);
}

function listChannels(channels: Channel[]): string {
  return channels
    .map(
      (channel, i) =>
        `\n  ${i + 1}  ${channel.name || `column ${i + 1}`}${isVertical(channel) ? ' (vertical)' : ''}`,
    )
    .join('');
}

/** The channel that a component names: by its name, by its direction (E for E-W, HNE or 90), or by its position. */
export function pickChannel(channels: Channel[], component?: string): Channel {
  if (component === undefined) {
    if (channels.length === 1) return channels[0];
    throw badInput(
      `it has ${channels.length} channels; choose a component by its name or number:${listChannels(channels)}`,
    );
  }
  const direction = parseDirection(component);
  const matches = [
    channels.filter(({ name }) => fold(name) === fold(component)),
    channels.filter(
      (channel) => direction && direction === (isVertical(channel) ? 'up' : parseDirection(channel.name)),
    ),
    channels.filter(({ name }, i) => String(i + 1) === component || (channels.length === 1 && !name)),
  ].find((found) => found.length > 0);
  if (matches?.length === 1) return matches[0];
  throw badInput(
    `it has ${matches ? 'several channels' : 'no channel'} "${component}"; choose among:${listChannels(channels)}`,
  );
}

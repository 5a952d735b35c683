import { badInput } from '@spandrel/base';
import { foldName, parseDirection } from './directions';
import type { Channel } from './RecordFormat';

const MOST_LISTED = 100;

export function isVertical({ name, vertical }: Pick<Channel, 'name' | 'vertical'>): boolean {
  return vertical === true || parseDirection(name) === 'up';
}

export function listChannels(channels: Channel[]): string {
  return channels
    .slice(0, MOST_LISTED)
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
    channels.filter(({ name }) => foldName(name) === foldName(component)),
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

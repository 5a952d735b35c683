// The text of safe-stable-stringify, which addresses were first made with. A study's inputs differ little from one
// variant to the next, so only what has changed is written again.
import { stringify } from 'safe-stable-stringify';

interface Written {
  text: string | undefined;
  /** A primitive's value, or else LIST or MAP. */
  value: unknown;
  items: Written[];
  /** Of a map: its keys as given, and for each in sorted order, its place among those and its text. */
  keys?: string[];
  sorted?: [place: number, label: string][];
}

const [LIST, MAP, OTHER] = ['list', 'map', 'other'].map((kind) => Symbol(kind));
const NO_ITEMS: Written[] = [];

/** Gives `last` itself if the items are the same. */
function rewriteItems(values: unknown[], last: Written[]): Written[] {
  let items = values.length === last.length ? last : last.slice(0, values.length);
  for (let i = 0; i < values.length; i++) {
    const item = rewrite(values[i], last[i]);
    if (item === last[i]) continue;
    if (items === last) items = last.slice();
    items[i] = item;
  }
  return items;
}

function rewriteList(list: unknown[], last?: Written): Written {
  const items = rewriteItems(list, last?.items ?? NO_ITEMS);
  if (last?.value === LIST && items === last.items) return last;
  return { text: `[${items.map(({ text }) => text ?? 'null').join()}]`, value: LIST, items };
}

function rewriteMap(map: object, last?: Written): Written {
  const keys = Object.keys(map);
  const alike = last?.keys?.length === keys.length && last.keys.every((key, i) => key === keys[i]);
  const items = rewriteItems(Object.values(map), last?.items ?? NO_ITEMS);
  if (alike && items === last.items) return last;
  const sorted =
    (alike && last.sorted) ||
    keys.toSorted().map((key): [number, string] => [keys.indexOf(key), `${JSON.stringify(key)}:`]);
  let text = '';
  for (const [place, label] of sorted)
    if (items[place].text !== undefined) text += `${text && ','}${label}${items[place].text}`;
  return { text: `{${text}}`, value: MAP, items, keys, sorted };
}

function rewrite(value: unknown, last?: Written): Written {
  if (typeof value !== 'object' || value === null)
    return last && last.value === value ? last : { text: JSON.stringify(value), value, items: NO_ITEMS };
  if (Array.isArray(value)) return rewriteList(value, last);
  if (Object.getPrototypeOf(value) === Object.prototype && !('toJSON' in value))
    return rewriteMap(value, last);
  return { text: stringify(value), value: OTHER, items: NO_ITEMS };
}

/** Gives a function that writes JSON with the keys of every object in order. It is quick on a value much like its last. */
export function sortedJsonWriter(): (value: unknown) => string | undefined {
  let last: Written | undefined;
  return (value) => (last = rewrite(value, last)).text;
}

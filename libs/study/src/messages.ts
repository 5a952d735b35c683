import { closest, distance } from 'fastest-levenshtein';

/** The known word nearest to a mistaken one, whatever their letter case. */
export function nearest(word: string, known: string[]): string {
  const folded = known.map((each) => each.toLowerCase());
  return known[folded.indexOf(closest(word.slice(0, 100).toLowerCase(), folded))];
}

/** Ends a message with the nearest known word, unless even that has too little in common with the mistaken one. */
export function didYouMean(word: string, known: string[]): string {
  const near = nearest(word, known);
  if (near === undefined) return '';
  const [a, b] = [word.slice(0, 100), near].map((each) => each.toLowerCase());
  const alike =
    a.includes(b) || b.includes(a) || distance(a, b) <= Math.max(2, Math.max(a.length, b.length) / 2);
  return alike ? `; did you mean "${near}"?` : '';
}

/** Told of what is doubtful but not wrong. */
export type Warn = (message: string) => void;

const MOST_NAMED = 5;

/** The first few names of a list, for a message. */
export function listFirstFew(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

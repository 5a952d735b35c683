// Drafts last as long as the browser's tab, so that a reload or another page loses nothing.
import { recall, remember } from '../state/tabStorage';
import type { Draft } from './Draft';

const PREFIX = 'draft ';

export interface History {
  /** The text that it began with. */
  first: string;
  draft: Draft;
  /** The drafts that Undo and Redo lead to, the nearest last. */
  past: Draft[];
  future: Draft[];
  /** The name under which it was last run. */
  ranAs?: string;
}

/** @param from The stored study that it began as, if any. */
export function readHistory(from = ''): History | undefined {
  const kept = recall<History>(PREFIX + from);
  return kept && { ...kept, past: kept.past ?? [], future: kept.future ?? [] };
}

export function keepHistory(history: History, from = ''): void {
  if (!remember(PREFIX + from, history)) remember(PREFIX + from, { ...history, past: [], future: [] });
}

/** The studies that are gone, and from which a draft was begun and changed but never run. */
export function strandedDrafts(studies: string[]): string[] {
  return Object.keys(sessionStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length))
    .filter((from) => {
      const kept = from !== '' && !studies.includes(from) && readHistory(from);
      return kept && kept.ranAs === undefined && kept.draft.source !== kept.first;
    });
}

import { useEffect, useMemo, useRef, useState } from 'react';
import type { Draft } from './Draft';
import { keepHistory, readHistory, type History } from './keptDrafts';
import { StudyText, type Editing } from './StudyText';

const MOST_UNDONE = 100;

export interface Drafting extends Editing {
  draft: Draft;
  /** Changes in a row to one `place`, such as the keystrokes in a box, are undone together. */
  change(edit: (draft: Draft) => Draft, place?: string): void;
  /** Each is absent when it would do nothing. */
  undo?(): void;
  redo?(): void;
  startAfresh?(): void;
  markRun(name: string): void;
}

/** A kept draft goes on, unless its study has changed since or it has become another study. Undo then leads back to it. */
function resume(start: Draft): History {
  const kept = readHistory(start.from);
  const becameAnother = start.from !== undefined && (kept?.ranAs ?? start.from) !== start.from;
  if (kept?.first === start.source && !becameAnother) return kept;
  const past = kept && kept.draft.source !== start.source ? [...kept.past, kept.draft] : [];
  return { first: start.source, draft: start, past, future: [] };
}

/** A study being written, with its history. @param from The stored study whose file `source` is. */
export function useDraft(source: string, from?: string): Drafting {
  const start: Draft = { source, fileName: from && `${from}.yaml`, files: [], from };
  const [history, setHistory] = useState(() => resume(start));
  useEffect(() => keepHistory(history, from), [history]);
  const lastPlace = useRef<string>(undefined);
  const { draft, past, future } = history;

  function change(edit: (draft: Draft) => Draft, place?: string): void {
    const continues = place !== undefined && place === lastPlace.current;
    lastPlace.current = place;
    setHistory((now) => ({
      ...now,
      draft: edit(now.draft),
      past: continues ? now.past : [...now.past, now.draft].slice(-MOST_UNDONE),
      future: [],
    }));
  }
  function move(to: Draft | undefined, rest: Pick<History, 'past' | 'future'>): (() => void) | undefined {
    if (!to) return undefined;
    return () => {
      lastPlace.current = undefined;
      setHistory({ ...history, ...rest, draft: to });
    };
  }
  return {
    draft,
    text: useMemo(() => new StudyText(draft.source), [draft.source]),
    change,
    set(path, value) {
      const typing = document.activeElement?.matches('input:not([type])');
      const edit = (draft: Draft): Draft => ({
        ...draft,
        source: new StudyText(draft.source).with(path, value).source,
      });
      change(edit, typing ? JSON.stringify(path) : undefined);
    },
    undo: move(past.at(-1), { past: past.slice(0, -1), future: [...future, draft] }),
    redo: move(future.at(-1), { past: [...past, draft], future: future.slice(0, -1) }),
    startAfresh: draft.source !== source || draft.files.length > 0 ? () => change(() => start) : undefined,
    markRun(ranAs) {
      // Kept at once, since the page may be left before it is drawn again.
      keepHistory({ ...history, ranAs }, from);
      setHistory((now) => ({ ...now, ranAs }));
    },
  };
}

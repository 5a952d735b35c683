import { createContext, use } from 'react';
import type { Editing, Path } from './StudyText';

/** What each part of a draft held under the kinds that it was switched from. */
export const SetAsideContext = createContext(new Map<string, unknown>());

/** Switches a part from one kind to another, as a list to a range. Switching back restores what it held. */
export function useSwitch(
  { text, set }: Editing,
  path: Path,
): (from: string, to: string, fresh: unknown) => void {
  const setAside = use(SetAsideContext);
  return (from, to, fresh) => {
    setAside.set(JSON.stringify([path, from]), text.get(path));
    set(path, setAside.get(JSON.stringify([path, to])) ?? fresh);
  };
}

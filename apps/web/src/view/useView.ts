import { useSearchParams } from 'next/navigation';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { Store } from '../state/Store';

/** Settings of a view by name. Nothing, or an empty list, removes one. */
export type Settings = Record<string, string | number | string[] | undefined>;

function applied(search: URLSearchParams, settings: Settings): string {
  for (const [name, setting] of Object.entries(settings)) {
    search.delete(name);
    for (const value of [setting ?? []].flat()) search.append(name, String(value));
  }
  return search.size ? `?${search}` : '';
}

export function pageAddress(page: string, settings: Settings = {}): string {
  return `/${page}/${applied(new URLSearchParams(), settings)}`;
}

/** The address that was last set, until the router has caught up with it. */
const ahead = new Store<string | undefined>(undefined);

export function changeView(settings: Settings): void {
  history.replaceState(null, '', location.pathname + applied(new URLSearchParams(location.search), settings));
  ahead.set(location.href);
}

/**
 * A view's settings live in its address, so that every view can be bookmarked or sent on.
 * The router tells of a change late, and a keystroke that built on its settings would undo the one before.
 */
export function useView(): URLSearchParams {
  const routed = useSearchParams();
  const search = useSyncExternalStore(
    ahead.subscribe,
    () => (ahead.get() === location.href ? location.search : undefined),
    () => undefined,
  );
  useEffect(() => {
    if (String(routed) === String(new URLSearchParams(location.search))) ahead.set(undefined);
  }, [routed, search]);
  return useMemo(() => (search === undefined ? routed : new URLSearchParams(search)), [routed, search]);
}

/** The item that a setting names, or else a fallback. */
export function named<T extends { name: string }, Fallback extends T | undefined>(
  items: T[],
  name: string | null,
  fallback: Fallback,
): T | Fallback {
  return items.find((item) => item.name === name) ?? fallback;
}

/** A setting's list of names, with one added or taken away. */
export function toggled(names: string[], name: string): string[] {
  return names.includes(name) ? names.filter((each) => each !== name) : [...names, name];
}

import { useSearchParams } from 'next/navigation';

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

export function changeView(settings: Settings): void {
  history.replaceState(null, '', location.pathname + applied(new URLSearchParams(location.search), settings));
}

/** A view's settings live in its address, so that every view can be bookmarked or sent on. */
export function useView(): URLSearchParams {
  return useSearchParams();
}

/** The item that a setting names, or else a fallback. */
export function named<T extends { name: string }>(items: T[], name: string | null, fallback: T): T {
  return items.find((item) => item.name === name) ?? fallback;
}

/** A setting's list of names, with one added or taken away. */
export function toggled(names: string[], name: string): string[] {
  return names.includes(name) ? names.filter((each) => each !== name) : [...names, name];
}

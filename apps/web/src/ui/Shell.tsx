'use client';
import { QueryClientProvider } from '@tanstack/react-query';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { Suspense, useEffect, useState, type ReactNode } from 'react';
import { queryClient } from '../api/client';
import { recall, remember } from '../state/tabStorage';
import { pageAddress, useView } from '../view/useView';

/** Those about one study are opened on the study in view, with the settings that they last had for it. */
const PAGES = [
  { page: 'new', label: 'New study' },
  { page: 'explore', label: 'Explore', ofStudy: true },
  { page: 'compare', label: 'Compare families', ofStudy: true },
  { page: 'design', label: 'One design', ofStudy: true },
  { page: 'recommend', label: 'Recommend', ofStudy: true },
];

/** The address at which each page was last seen, by the address that names only its study. */
type Views = Record<string, string>;

function Links(): ReactNode {
  const path = usePathname();
  const view = useView();
  const study = view.get('study') ?? undefined;
  const [views, setViews] = useState<Views>({});
  useEffect(() => {
    const all = recall<Views>('views') ?? {};
    if (study !== undefined) all[pageAddress(path.replaceAll('/', ''), { study })] = `${path}?${view}`;
    remember('views', all);
    setViews(all);
  }, [path, String(view)]);
  const addressOnStudy = (page: string): string =>
    views[pageAddress(page, { study })] ?? pageAddress(page, { study });
  return (
    <>
      <Link href="/" prefetch={false} aria-current={path === '/' ? 'page' : undefined}>
        Studies
      </Link>
      {PAGES.map(({ page, label, ofStudy }) => (
        <Link
          key={page}
          href={ofStudy ? addressOnStudy(page) : pageAddress(page)}
          prefetch={false}
          aria-current={path.startsWith(`/${page}`) ? 'page' : undefined}
        >
          {label}
        </Link>
      ))}
    </>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <a className="skip" href="#content">
        Skip to the content
      </a>
      <nav aria-label="Pages">
        <strong>Spandrel</strong>
        <Suspense>
          <Links />
        </Suspense>
      </nav>
      <main id="content">
        <Suspense>{children}</Suspense>
      </main>
    </QueryClientProvider>
  );
}

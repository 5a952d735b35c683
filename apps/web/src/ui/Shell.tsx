'use client';
import { QueryClientProvider } from '@tanstack/react-query';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { Suspense, type ReactNode } from 'react';
import { queryClient } from '../api/client';
import { pageAddress, useView } from '../view/useView';

/** Those about one study are opened on the study in view. */
const PAGES = [
  { page: 'new', label: 'New study' },
  { page: 'explore', label: 'Explore', ofStudy: true },
  { page: 'compare', label: 'Compare families', ofStudy: true },
  { page: 'design', label: 'One design', ofStudy: true },
  { page: 'recommend', label: 'Recommend', ofStudy: true },
];

function Links(): ReactNode {
  const path = usePathname();
  const study = useView().get('study') ?? undefined;
  return (
    <>
      <Link href="/" prefetch={false} aria-current={path === '/' ? 'page' : undefined}>
        Studies
      </Link>
      {PAGES.map(({ page, label, ofStudy }) => (
        <Link
          key={page}
          href={pageAddress(page, ofStudy ? { study } : {})}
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

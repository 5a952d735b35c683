import Link from 'next/link';
import type { ReactNode } from 'react';

export default function NotFound(): ReactNode {
  return (
    <div className="notice">
      <h2>There is no such page</h2>
      <Link href="/">See all studies</Link>
    </div>
  );
}

'use client';
import type { ReactNode } from 'react';
import { Fault, Notice } from '../ui/Notice';

export default function Broken({ error }: { error: Error }): ReactNode {
  return (
    <Notice title="This view could not be drawn">
      <Fault error={error} />
      <p>No results are lost.</p>
      <a href={location.pathname}>Open the page with its first settings</a>
    </Notice>
  );
}

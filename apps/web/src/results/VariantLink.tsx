import Link from 'next/link';
import type { ReactNode } from 'react';
import { pageAddress } from '../view/useView';

/** People count variants from 1; the API gives their positions, from 0. */
export function variantAddress(study: string, position: number): string {
  return pageAddress('design', { study, variant: position + 1 });
}

export function VariantLink({ study, position }: { study: string; position: number }): ReactNode {
  return (
    <Link href={variantAddress(study, position)} prefetch={false} aria-label={`Open variant ${position + 1}`}>
      #{position + 1}
    </Link>
  );
}

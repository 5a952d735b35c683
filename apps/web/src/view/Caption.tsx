import { createContext, useEffect, type ReactNode } from 'react';

export interface Caption {
  /** The study and the variant in view. Saved files are named after it. */
  subject: string;
  /** The filters, and anything else without which a figure would mislead. */
  details?: string[];
}

export const CaptionContext = createContext<Caption>({ subject: '' });

export function captionText({ subject, details = [] }: Caption): string {
  return [subject, ...details].filter(Boolean).join(' · ');
}

function cssString(text: string): string {
  return `"${text.replace(/[^\w]/gu, (letter) => `\\${letter.codePointAt(0)?.toString(16)} `)}"`;
}

/** Names what a page shows on each chart that is saved from it, and on each sheet that is printed. */
export function Captioned({ children, ...caption }: Caption & { children: ReactNode }): ReactNode {
  const text = captionText(caption);
  // Firefox prints nothing of a page's own in the margins, but heads each sheet with the title.
  useEffect(() => {
    const ending = new AbortController();
    let title = '';
    const { signal } = ending;
    addEventListener('beforeprint', () => ([title, document.title] = [document.title, text]), { signal });
    addEventListener('afterprint', () => (document.title = title), { signal });
    return () => ending.abort();
  }, [text]);
  return (
    <CaptionContext value={caption}>
      <style>{`@page { @top-left { content: ${cssString(text)}; font: 9px sans-serif; } }`}</style>
      {children}
    </CaptionContext>
  );
}

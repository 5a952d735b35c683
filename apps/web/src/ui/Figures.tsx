import type { ReactNode } from 'react';

/** A row of key figures, each under its label. */
export function Figures({ items }: { items: [label: string, figure: ReactNode][] }): ReactNode {
  return (
    <dl className="figures">
      {items.map(([label, figure], i) => (
        <div key={i}>
          <dt>{label}</dt>
          <dd>{figure}</dd>
        </div>
      ))}
    </dl>
  );
}

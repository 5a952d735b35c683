import type { ReactNode } from 'react';

interface Props {
  title: string;
  actions?: ReactNode;
  controls?: ReactNode;
  note?: ReactNode;
  children: ReactNode;
}

export function Card({ title, actions, controls, note, children }: Props): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <header>
        <h3>{title}</h3>
        <div className="actions">{actions}</div>
      </header>
      {controls && <div className="controls">{controls}</div>}
      {children}
      {note && <p className="note">{note}</p>}
    </section>
  );
}

import type { ReactNode } from 'react';
import './section.css';

interface SectionProps {
  /** The heading, and the region's accessible name. */
  title: string;
  mark?: ReactNode;
  /** Small buttons at the right of the heading. */
  actions?: ReactNode;
  /** Whether what it shows is being worked out anew. */
  busy?: boolean;
  children: ReactNode;
}

/** A titled region of the side panel. */
export function Section({ title, mark, actions, busy, children }: SectionProps): ReactNode {
  return (
    <section className="section" aria-label={title} aria-busy={busy}>
      <div className="bar">
        {mark && (
          <span className="row" aria-hidden>
            {mark}
          </span>
        )}
        <h2 className="grow truncate">{title}</h2>
        {actions}
      </div>
      <div className="section-body stack">{children}</div>
    </section>
  );
}

/** Names and values in two aligned columns. */
export function Figures({ rows }: { rows: readonly (readonly [name: string, value: ReactNode])[] }): ReactNode {
  return (
    <dl className="figures">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import './notice.css';

export type Tone = 'info' | 'success' | 'warning' | 'error';

const ICONS: Record<Tone, LucideIcon> = {
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  error: CircleAlert,
};

interface NoticeProps {
  tone?: Tone;
  /** Small buttons, shown under the text. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A message that stays for as long as it holds. */
export function Notice({ tone = 'info', actions, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className="grow">
        {children}
        {actions && <div className="row wrap notice-actions">{actions}</div>}
      </div>
    </div>
  );
}

/** What a panel says while it has nothing to show. */
export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon aria-hidden />}
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export type BadgeTone = 'neutral' | 'a' | 'b' | 'result' | 'problem' | 'warning';

/** A count or a short word. */
export function Badge({ tone = 'neutral', children }: { tone?: BadgeTone; children: ReactNode }): ReactNode {
  return (
    <span className="badge" style={{ color: `var(--${tone === 'neutral' ? 'text-soft' : tone})` }}>
      {children}
    </span>
  );
}

/** The coloured letter that stands for A, B or the result. */
export function SubjectMark({ subject }: { subject: 'a' | 'b' | 'result' }): ReactNode {
  return (
    <span className="subject-mark" style={{ background: `var(--${subject})` }}>
      {subject[0].toUpperCase()}
    </span>
  );
}

export function Spinner(): ReactNode {
  return <span className="spinner" aria-hidden />;
}

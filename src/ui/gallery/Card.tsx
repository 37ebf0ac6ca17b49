import { useId, type ReactNode } from 'react';
import './gallery.css';

interface Props {
  title: string;
  summary: string;
  onClick(): void;
  /** The picture. */
  children: ReactNode;
}

export function Card({ title, summary, onClick, children }: Props): ReactNode {
  const id = useId();
  return (
    <button type="button" className="card" aria-label={title} aria-describedby={id} onClick={onClick}>
      <span className="card-picture" aria-hidden>
        {children}
      </span>
      <strong>{title}</strong>
      <span id={id}>{summary}</span>
    </button>
  );
}

import { useEffect, useRef, type ReactNode } from 'react';
import type { Shelf } from '../../studies/outline';
import { useThumbnails } from './use-thumbnails';

interface Props {
  shelves?: Shelf[];
  /** The name of the study that was open last, which gets the focus. */
  latest?: string;
  children: ReactNode;
}

export function StudyList({ shelves, latest, children }: Props): ReactNode {
  const list = useRef<HTMLElement>(null);
  const sample = useRef<HTMLSpanElement>(null);
  const images = useThumbnails(shelves, sample);
  useEffect(() => {
    document.title = 'The Lab · Meniscus';
    list.current!.querySelector<HTMLElement>(latest ? `[href="#study=${latest}"]` : 'h1')?.focus();
  }, [latest]);
  return (
    <main ref={list} className="study-list">
      <h1 tabIndex={-1}>The Lab</h1>
      <p className="lead">
        How do you solve an equation on a mesh that ignores the interface, and how do you know that the answer is right?
        Each study asks one question, and computes its answer here, in your browser.
      </p>
      <span ref={sample} />
      {children}

      {shelves?.map(({ heading, studies }) => (
        <section key={heading} aria-label={heading}>
          <h2>{heading}</h2>
          <ul>
            {studies.map(({ name, question, source }) => (
              <li key={name}>
                <div className="study-thumbnail">{images[name] && <img src={images[name]} alt="" />}</div>
                <a href={`#study=${name}`}>{question}</a>
                <p>{source}</p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </main>
  );
}

import type { ReactNode } from 'react';

const pictures = import.meta.glob<string>('./pictures/*.svg', { eager: true, query: '?raw', import: 'default' });

/** The example as the solver ran it. The drawing is put in the page, and not in an image, so that it takes the theme. */
export function Thumbnail({ example }: { example: string }): ReactNode {
  return (
    <span className="thumbnail" dangerouslySetInnerHTML={{ __html: pictures[`./pictures/${example}.svg`] ?? '' }} />
  );
}

import type { ReactNode } from 'react';

export function SweepButton(): ReactNode {
  return null;
}

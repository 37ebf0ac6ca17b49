import type { Side } from './schema';

export const opposite: Record<Side, Side> = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' };

export const slip = { type: 'slip' } as const;
export const periodic = { type: 'periodic' } as const;
export const outflow = { type: 'outflow' } as const;

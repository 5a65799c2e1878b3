import type { ComponentType } from 'react';

/** Fetches a view's code, in the form that React's `lazy` takes. A feature's index offers its large views so. */
export type LoadView = () => Promise<{ default: ComponentType }>;

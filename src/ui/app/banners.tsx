import type { ComponentType, ReactElement } from 'react';
import { create } from 'zustand';

const useBanners = create<Readonly<Record<string, ComponentType>>>(() => ({}));

/** Adds a component to the strip under the header. It renders nothing while it has nothing to say. */
export function registerBanner(id: string, banner: ComponentType): void {
  useBanners.setState({ [id]: banner });
}

export function Banners(): ReactElement[] {
  return Object.entries(useBanners()).map(([id, Banner]) => <Banner key={id} />);
}

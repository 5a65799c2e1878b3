import { create } from 'zustand';
import { type LabSetting, useLabSetting } from './open';
import { PRESETS } from './presets';

const FIRST: LabSetting = Object.values(PRESETS)[0];
const STORAGE_KEY = 'fixpoint-lab.bdd-lab';

function storedText(): string {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? '';
  } catch {
    return '';
  }
}

/** The text that was typed last, which outlives the presets, links and lessons that take its place. */
export const useOwnText = create<string>(storedText);

export function useSetting(): LabSetting {
  return useLabSetting() ?? FIRST;
}

/** Any change but one of the step starts the steps again. */
export function changeSetting(change: Partial<LabSetting>): void {
  useLabSetting.setState((setting) => ({ ...(setting ?? FIRST), step: undefined, ...change }), true);
}

export function typeText(text: string): void {
  changeSetting({ text });
  useOwnText.setState(text, true);
  try {
    localStorage.setItem(STORAGE_KEY, text);
  } catch {
    // Where storage is blocked, the text lasts as long as the page.
  }
}

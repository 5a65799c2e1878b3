import { create } from 'zustand';
import { type LabSetting, labField } from './open';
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

/** The settings with typed text that presets have replaced, the latest last. */
export const useReplaced = create<readonly LabSetting[]>(() => []);

function orFirst(stored: Partial<LabSetting>): LabSetting {
  return stored.text === undefined ? FIRST : (stored as LabSetting);
}

export function useSetting(): LabSetting {
  return orFirst(labField.use());
}

/** Any change but one of the step starts the steps again. */
export function changeSetting(change: Partial<LabSetting>): void {
  labField.set({ ...orFirst(labField.get()), step: undefined, ...change });
}

function isPreset(text: string): boolean {
  return Object.values(PRESETS).some((preset) => preset.text === text);
}

export function openPreset(preset: LabSetting): void {
  const before = orFirst(labField.get());
  if (before.text.trim() !== '' && !isPreset(before.text)) useReplaced.setState((all) => [...all, before], true);
  labField.replace(preset);
}

/** Brings back what the last preset replaced. What has been typed since can be brought back in turn. */
export function undoPreset(): void {
  const earlier = useReplaced.getState();
  const setting = earlier.at(-1);
  if (!setting) return;
  useReplaced.setState(earlier.slice(0, -1), true);
  openPreset(setting);
  typeText(setting.text);
}

/** Whether the text is as a preset left it, so that the text box has nothing of its own to undo. */
export function isUntouchedPreset(): boolean {
  return isPreset(orFirst(labField.get()).text);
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

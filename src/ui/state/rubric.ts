import { create } from 'zustand';
import type { TextFile } from './text-file';

/** An instructor's file, with its answers and hidden checks. It stays in this tab's memory, and is in no link or draft. */
export const useRubric = create<TextFile | null>(() => null);

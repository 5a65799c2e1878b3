// NuSMV's shell, on the model in the editor.
import type { LoadView } from '../../state/lazy-view';

export const loadConsole: LoadView = () => import('./ConsolePane');

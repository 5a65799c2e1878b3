import { messageOf } from '../../state/asking';
import { useApp } from '../../state/store';
import type { TextFile } from '../../state/text-file';
import { readTextFile } from '../../state/text-file';

/** Asks for files that go with the open model. One that cannot be read, or that `use` throws on, is reported. */
export function pickTexts(multiple: boolean, use: (file: TextFile) => void): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple });
  picker.addEventListener('change', async () => {
    useApp.setState({ fileFailure: null });
    for (const file of picker.files ?? []) {
      try {
        use(await readTextFile(file));
      } catch (error) {
        useApp.setState({ fileFailure: `${file.name} was not opened. ${messageOf(error)}` });
      }
    }
  });
  picker.click();
}

import type { TextFile } from '../../sharing/files/bundle';
import { readTextFile } from '../../sharing/files/text-file';
import { messageOf } from '../../state/asking';
import { useLab } from '../../state/store';

/** Asks for files that go with the open model. One that cannot be read, or that `use` throws on, is reported. */
export function pickTexts(multiple: boolean, use: (file: TextFile) => void): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple });
  picker.addEventListener('change', async () => {
    useLab.setState({ fileFailure: null });
    for (const file of picker.files ?? []) {
      try {
        use(await readTextFile(file));
      } catch (error) {
        useLab.setState({ fileFailure: `${file.name} was not opened. ${messageOf(error)}` });
      }
    }
  });
  picker.click();
}

import { Download } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { type ReactElement, useMemo, useRef, useState } from 'react';
import { toCsv } from '../../../services/files';
import { messageOf } from '../../state/asking';
import { commandHint, useViewCommands } from '../../state/command-registry';
import { IconButton } from '../controls';
import { type Figure, toDot, toTikz } from './figure';
import { takePicture, toPng } from './picture';
import { saveFile } from './save-file';

type Rows = readonly (readonly string[])[];

interface SaveMenuProps {
  /** Such as `state graph`. */
  readonly name: string;
  readonly shortcut: string;
  /** The content of an SVG element. */
  readonly picture: () => ReactElement;
  /** Lines under a picture or a figure, which say what it shows. */
  readonly caption?: readonly string[];
  readonly figure?: () => Figure;
  readonly rows?: () => Rows | Promise<Rows>;
  readonly more?: readonly Format[];
}

export interface Format {
  readonly title: string;
  readonly ending: string;
  readonly make: () => Blob | string | Promise<Blob | string>;
}

function formatsOf({ picture, caption, figure, rows, more = [] }: SaveMenuProps): Format[] {
  const file = (text: string, type = 'text/plain'): Blob => new Blob([text], { type });
  const formats: Format[] = [
    { title: 'SVG', ending: 'svg', make: () => file(takePicture(picture(), caption).svg, 'image/svg+xml') },
    { title: 'PNG', ending: 'png', make: () => toPng(takePicture(picture(), caption)) },
  ];
  if (figure) {
    formats.push(
      { title: 'DOT', ending: 'dot', make: () => file(toDot({ ...figure(), caption }), 'text/vnd.graphviz') },
      { title: 'TikZ', ending: 'tex', make: () => file(toTikz({ ...figure(), caption }), 'application/x-tex') },
    );
  }
  // The mark at the start tells spreadsheets that the text is UTF-8.
  if (rows)
    formats.push({ title: 'CSV', ending: 'csv', make: async () => file(`\uFEFF${toCsv(await rows())}`, 'text/csv') });
  return [...formats, ...more];
}

export function SaveMenu(props: SaveMenuProps): ReactElement {
  const { name, shortcut } = props;
  const [open, setOpen] = useState(false);
  const [failure, setFailure] = useState<string>();

  async function save({ ending, make }: Format): Promise<void> {
    setFailure(undefined);
    try {
      saveFile(`-${name.toLowerCase().replaceAll(' ', '-')}.${ending}`, await make());
    } catch (error) {
      setFailure(`It was not saved. ${messageOf(error)}`);
      setOpen(true);
    }
  }

  const formats = formatsOf(props);
  const menu = { id: `save.${name}`, title: `Save the ${name}…`, keys: [shortcut], run: () => setOpen(true) };
  useViewCommands([
    menu,
    ...formats.map((format) => ({
      id: `save.${name}.${format.ending}`,
      title: `Save the ${name} as ${format.title}`,
      run: () => void save(format),
    })),
  ]);
  const latest = useRef(formats);
  latest.current = formats;
  // A menu is costly to render, and its view redraws at every step.
  return useMemo(
    () => (
      <DropdownMenu.Root modal={false} open={open} onOpenChange={setOpen}>
        <DropdownMenu.Trigger asChild>
          <IconButton label={`Save the ${name}`} title={commandHint(menu)} icon={Download} />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="popup menu" align="end" sideOffset={4} collisionPadding={8}>
            <DropdownMenu.Label className="menu-title">{failure ?? `Save the ${name} as`}</DropdownMenu.Label>
            {formats.map((format, index) => (
              <DropdownMenu.Item
                key={format.ending}
                className="menu-item"
                onSelect={() => void save(latest.current[index])}
              >
                {format.title}
              </DropdownMenu.Item>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    ),
    [name, shortcut, open, failure, formats.map(({ title }) => title).join()],
  );
}

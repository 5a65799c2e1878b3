import { curveBasis, curveStepBefore, line } from 'd3-shape';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type ReactNode, useId, useMemo, useState } from 'react';
import type { ModuleNode, SharedVariable } from '../../../services/modular';
import { reveal } from '../../state/selection';
import { plural } from '../../widgets/format';
import { useSize } from '../../widgets/use-size';
import { useTypeScale } from '../../widgets/use-type-scale';
import { useVirtualRange } from '../../widgets/use-virtual-range';
import { neighbourRows, treeRows } from './tree-rows';

const ROW_HEIGHT = 26;
const INDENT = 14;
/** Deeper rows are indented no further, so that a long recursion stays in view. */
const MOST_INDENTS = 8;
const ARC_ROOM = 30;
const MOST_NAMES = 12;

const elbow = line().curve(curveStepBefore);
const arc = line().curve(curveBasis);

function relativeTo(instance: string, name: string): string {
  return name.startsWith(`${instance}.`) ? name.slice(instance.length + 1) : name;
}

function Names({ label, names }: { readonly label: string; readonly names: readonly string[] }): ReactElement | null {
  if (names.length === 0) return null;
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        <code>{names.slice(0, MOST_NAMES).join(', ')}</code>
        {names.length > MOST_NAMES && ` and ${plural(names.length - MOST_NAMES, 'other')}`}
      </dd>
    </div>
  );
}

function Variables({ node }: { readonly node: ModuleNode }): ReactElement {
  const shared = (wanted: SharedVariable['access']): string[] =>
    node.shared.filter(({ access }) => access === wanted).map(({ name }) => name);
  return (
    <div className="cell-card">
      <button type="button" className="action" title="Show it in the editor" onClick={() => reveal(node, true)}>
        {node.name}
      </button>
      <dl>
        <Names label="declares" names={node.variables.map(({ name }) => relativeTo(node.name, name))} />
        <Names label="shared, writes" names={shared('writes')} />
        <Names label="shared, reads" names={shared('reads')} />
      </dl>
    </div>
  );
}

interface InstanceTreeProps {
  readonly modules: readonly ModuleNode[];
  readonly selected?: string;
  readonly onSelect: (name: string) => void;
  /** What a method has to say of an instance, at the end of its row. */
  readonly mark: (index: number, isClosed: boolean) => ReactNode;
  /** What the marks mean. */
  readonly legend?: string;
}

/** Arcs join the selected instance to those with which it shares a variable. Only the rows in view are drawn. */
export function InstanceTree({ modules, selected, onSelect, mark, legend }: InstanceTreeProps): ReactElement {
  const id = useId();
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const { width } = useSize(scroller);
  const rowHeight = Math.round(ROW_HEIGHT * useTypeScale());
  const rows = useMemo(() => treeRows(modules, toggled), [modules, toggled]);
  const current = rows.findIndex(({ index }) => modules[index].name === selected);
  const neighbours = useMemo(
    () => (current < 0 ? [] : neighbourRows(modules, rows, current)),
    [modules, rows, current],
  );
  const inSight = useVirtualRange(scroller, { count: rows.length, size: rowHeight });
  const [first, end] = [inSight.indices[0] ?? 0, (inSight.indices.at(-1) ?? -1) + 1];
  const x = (row: number): number => 6 + INDENT * Math.min(MOST_INDENTS, rows[row].depth);
  const y = (row: number): number => (row + 0.5) * rowHeight;
  const nameAt = (row: number): string => modules[rows[row].index].name;
  const toggle = (row: number): void => setToggled(new Map(toggled).set(nameAt(row), !rows[row].open));

  function go(row: number | undefined): void {
    if (row === undefined || !rows[row]) return;
    onSelect(nameAt(row));
    inSight.reveal(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[current];
    const action = {
      ArrowDown: () => go(current + 1),
      ArrowUp: () => go(Math.max(0, current - 1)),
      ArrowRight: () => (row?.open === false ? toggle(current) : go(current + 1)),
      ArrowLeft: () => (row?.open ? toggle(current) : go(row?.parentRow)),
      Home: () => go(0),
      End: () => go(rows.length - 1),
      Enter: () => row && reveal(modules[row.index], true),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  // A line from a row above the window to one below it crosses the window.
  const links = rows.flatMap(({ parentRow }, row) =>
    parentRow !== undefined && row >= first && parentRow < end
      ? elbow([
          [x(parentRow) + 8, y(parentRow) + 8],
          [x(row) + 1, y(row)],
        ])
      : [],
  );
  const edge = width - ARC_ROOM;
  const card = modules.find(({ name }) => name === selected);
  return (
    <>
      <div
        ref={setScroller}
        className="instance-tree perishable"
        role="tree"
        aria-label="Instances"
        aria-activedescendant={current >= first && current < end ? `${id}${current}` : undefined}
        tabIndex={0}
        data-arrows
        onKeyDown={onKeyDown}
      >
        {inSight.indices.map((row) => {
          const { index, depth, open } = rows[row];
          const { name, module, parent } = modules[index];
          const Chevron = open ? ChevronDown : ChevronRight;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the tree takes the keys
            <div
              key={name}
              id={`${id}${row}`}
              role="treeitem"
              tabIndex={-1}
              title={`${name} : ${module}`}
              aria-level={depth + 1}
              aria-expanded={open}
              aria-selected={row === current}
              data-neighbour={neighbours.includes(row)}
              style={{ top: row * rowHeight, height: rowHeight, right: ARC_ROOM, paddingLeft: x(row) }}
              onClick={() => onSelect(name)}
            >
              {open === undefined ? <i className="leaf" /> : <Chevron onClick={() => toggle(row)} />}
              <span className="instance-name">
                {relativeTo(modules[parent ?? 0].name, name)}
                {!name.split('.').at(-1)?.startsWith(module) && <span className="muted"> {module}</span>}
              </span>
              {mark(index, open === false)}
            </div>
          );
        })}
        <svg width={width} height={rows.length * rowHeight} aria-hidden="true">
          <path className="branches" d={links.join('')} />
          {neighbours.map((row) => {
            const bulge = edge + Math.min(ARC_ROOM - 2, 12 + 3 * Math.abs(row - current));
            const [from, to] = [y(current), y(row)];
            return (
              <g key={row} className="sharing">
                <path
                  d={
                    arc([
                      [edge, from],
                      [bulge, from],
                      [bulge, to],
                      [edge, to],
                    ]) ?? ''
                  }
                />
                <circle cx={edge + 2} cy={to} r={2.5} />
              </g>
            );
          })}
        </svg>
      </div>
      {card ? (
        <Variables node={card} />
      ) : (
        <footer className="pane-footer">
          {legend && <span>{legend}</span>}
          <span>Choose an instance to see what it shares.</span>
        </footer>
      )}
    </>
  );
}

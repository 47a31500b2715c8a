import { memo, useEffect, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, MouseEvent, ReactElement } from 'react';
import type { Parameter } from '../../desk/family.ts';
import { stripOfSource, type PatchGrid, type PatchPage } from '../../desk/patch-pages.ts';
import { formatValue } from '../../desk/values.ts';
import { useDerived, useFamily, useMixer, useValue } from '../../store/context.ts';
import { useValues } from '../parameters/useValues.ts';
import { destinationName } from './destination.ts';
import styles from './Routing.module.css';

interface RowProps {
  row: Parameter;
  /** Of every source, shown or not. */
  titles: readonly string[];
  from: number;
  to: number;
  /** The column of the grid's one tab stop, if it is in this row. */
  stop: number | undefined;
}

const Row = memo(function Row({ row, titles, from, to, stop }: RowProps): ReactElement {
  const family = useFamily();
  const value = useValue(row.address);
  const name = useDerived((read) => destinationName(family, row, read));
  const tap = family.parameters.get(`${row.root}/pos`);
  const tapValue = useValue(tap?.address);
  return (
    <tr data-address={row.address}>
      <th scope="row">
        <div className={styles.destination}>
          <b>
            {name} {tap && tapValue !== undefined && <small>{formatValue(tap.spec, tapValue)}</small>}
          </b>{' '}
          <span>{titles[Number(value)] ?? 'Not read yet'}</span>
        </div>
      </th>
      {titles.slice(from, to).map((title, column) => (
        <td
          key={column}
          role="gridcell"
          aria-label={`${name} from ${title}`}
          aria-selected={value === from + column}
          tabIndex={column === stop ? 0 : -1}
        />
      ))}
    </tr>
  );
});

interface GridProps {
  page: PatchPage;
  grid: PatchGrid;
  from: number;
  to: number;
  isEditing: boolean;
}

type Place = readonly [row: number, column: number];

const MOVES: Readonly<Record<string, Place>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-8, 0],
  PageDown: [8, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};
const COASTING_MS = 150;

function placeOf(target: EventTarget): Place | undefined {
  if (!(target instanceof HTMLTableCellElement) || target.tagName !== 'TD') return undefined;
  return [(target.parentElement as HTMLTableRowElement).sectionRowIndex, target.cellIndex - 1];
}

const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));

/** Destinations down, sources across. Its cells have no handlers of their own, since there can be 2,304 of them. */
export function PatchGridView({
  page,
  grid: { rows, sources },
  from,
  to,
  isEditing,
}: GridProps): ReactElement {
  const family = useFamily();
  const mixer = useMixer();
  const names = useValues(
    useMemo(
      () => (page.fromStrips ? sources.map(({ label }) => stripOfSource(family, label)?.name ?? '') : []),
      [family, page, sources],
    ),
  );
  const titles = useMemo(
    () => sources.map(({ label }, index) => `${label} ${names[index] ?? ''}`.trim()),
    [sources, names],
  );
  const [stop, setStop] = useState<Place>([0, 0]);
  const scroll = useRef({ at: -Infinity, wasCoasting: false });
  useEffect(() => {
    const note = ({ timeStamp }: Event): void => void (scroll.current.at = timeStamp);
    document.addEventListener('scroll', note, true);
    return () => document.removeEventListener('scroll', note, true);
  }, []);

  function patch([row, column]: Place): void {
    const address = rows[row]?.address ?? '';
    if (!isEditing)
      mixer.notify('Routing is locked. An engineer can unlock it with Edit.', 'info', 'routing');
    else if (mixer.read(address) !== from + column) mixer.set(address, from + column);
  }

  function onClick({ target }: MouseEvent): void {
    const place = placeOf(target);
    // A finger that lands on a coasting grid means to stop it.
    if (place && !scroll.current.wasCoasting) patch(place);
    scroll.current.wasCoasting = false;
  }

  function onKeyDown(event: KeyboardEvent<HTMLTableElement>): void {
    const [place, move] = [placeOf(event.target), MOVES[event.key]];
    if (!place || event.altKey || event.ctrlKey || event.metaKey) return;
    if (!move && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    event.stopPropagation();
    if (!move) return patch(place);
    const row = event.currentTarget.tBodies[0]?.rows[within(place[0] + move[0], rows.length)];
    const cell = row?.cells[within(place[1] + move[1], to - from) + 1];
    cell?.focus({ preventScroll: true });
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  return (
    <table
      className={styles.grid}
      role="grid"
      aria-label={`${page.label} routing`}
      aria-readonly={!isEditing}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onFocus={({ target }) => setStop(placeOf(target) ?? stop)}
      onPointerDown={({ pointerType, timeStamp }) => {
        scroll.current.wasCoasting = pointerType === 'touch' && timeStamp - scroll.current.at < COASTING_MS;
      }}
    >
      <thead>
        <tr>
          <th scope="col">Destination and its source</th>
          {sources.slice(from, to).map(({ label }, column) => (
            <th key={column} scope="col">
              <div>
                {label} <small>{names[from + column]}</small>
              </div>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <Row
            key={row.address}
            {...{ row, titles, from, to }}
            stop={index === stop[0] ? stop[1] : undefined}
          />
        ))}
      </tbody>
    </table>
  );
}

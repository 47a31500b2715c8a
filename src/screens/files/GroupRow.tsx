import { useState } from 'react';
import type { ReactElement } from 'react';
import { Icon } from '../../controls/index.ts';
import type { Family } from '../../desk/family.ts';
import { valueWords } from '../../desk/files/differences.ts';
import { capitalised } from '../../desk/names.ts';
import type { Read } from '../../desk/spec.ts';
import { cssColorOf, tintOf } from '../parameters/useStripLook.ts';
import styles from './Files.module.css';
import { counted, countOf, type ChangedPart, type Difference, type Group } from './parts.ts';
import { Tick } from './Tick.tsx';
import type { Ticks } from './useTicks.ts';

export function DifferenceLine({
  title,
  difference,
}: {
  title: string;
  difference: Difference;
}): ReactElement {
  const { parameter, from, to, isNew } = difference;
  return (
    <li>
      <span>{title}: </span>
      <span>
        {!isNew && `${valueWords(parameter.spec, from)} to `}
        <b>{valueWords(parameter.spec, to)}</b>
      </span>
    </li>
  );
}

interface RowProps {
  family: Family;
  group: Group;
  /** Absent where there is nothing to apply. */
  ticks: Ticks | undefined;
}

function PartRows({ family, group, part, ticks }: RowProps & { part: ChangedPart }): ReactElement {
  const { id, root, block, differences } = part;
  const owner = family.rootLabels.get(root);
  const name = root === group.id ? block.label : `${block.label}, ${owner?.toLowerCase() ?? root}`;
  const heading = (
    <>
      {name} <small>{differences.length}</small>
    </>
  );
  return (
    <div className={styles.part} data-guarded={block.isGuarded}>
      {ticks ? (
        <Tick
          label={`${group.title} ${name}`}
          parts={[part]}
          ticked={ticks.ticked}
          onChange={(isOn) => ticks.set((each) => each.id === id, isOn)}
        >
          {heading}
        </Tick>
      ) : (
        <p className={styles.tick}>{heading}</p>
      )}
      <ul className={styles.lines}>
        {differences.map((each) => (
          <DifferenceLine
            key={each.parameter.address}
            title={capitalised(each.parameter.label)}
            difference={each}
          />
        ))}
      </ul>
    </div>
  );
}

/** One strip's differences. They are drawn only once it is opened, which keeps thousands quick. */
export function GroupRow({
  family,
  group,
  ticks,
  read,
  note,
}: RowProps & { read: Read; note?: string }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const { id, title, strip, parts } = group;
  const summed = parts.filter((part) => !part.block.isGuarded || ticks?.ticked.has(part.id));
  const tickedCount = countOf(parts.filter((part) => ticks?.ticked.has(part.id)));
  const total = countOf(parts);
  return (
    <li className={styles.group} style={tintOf(cssColorOf(Number((strip && read(strip.color)) ?? 0)))}>
      <div className={styles.groupHead}>
        {ticks && (
          <Tick
            label={title}
            parts={summed}
            ticked={ticks.ticked}
            disabled={summed.length === 0}
            onChange={(isOn) =>
              ticks.set(
                (part) =>
                  isOn
                    ? part.root === id && !part.block.isGuarded
                    : part.root === id || parts.some((each) => each.id === part.id),
                isOn,
              )
            }
          />
        )}
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <b>{title}</b> <small>{[...new Set(parts.map(({ block }) => block.label))].join(', ')}</small>{' '}
          <span>
            {ticks && tickedCount < total && `${tickedCount} of `}
            {counted(total, 'change')}
          </span>
          <Icon name={isOpen ? 'up' : 'down'} />
        </button>
      </div>
      {note && (
        <p className={styles.linked}>
          <Icon name="link" size={16} /> {note}
        </p>
      )}
      {isOpen &&
        parts.map((part) => (
          <PartRows key={part.id} family={family} group={group} part={part} ticks={ticks} />
        ))}
    </li>
  );
}

import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button, Confirm, Icon } from '../../controls/index.ts';
import type { Family } from '../../desk/family.ts';
import type { LineDifference } from '../../desk/files/differences.ts';
import { partnerOf } from '../../desk/links.ts';
import { stripTitle, titleInContext } from '../../desk/names.ts';
import type { Read } from '../../desk/spec.ts';
import { useEngineerLocked, useMixer, useMixerState } from '../../store/context.ts';
import type { Change } from '../../store/history.ts';
import { cautionsOf, changesOf, heldBackWords, planOf, readAfter } from './consequences.ts';
import styles from './Files.module.css';
import { DifferenceLine, GroupRow } from './GroupRow.tsx';
import { blocksOf, counted, countOf, groupsOf, type Difference, type Group } from './parts.ts';
import { Tick } from './Tick.tsx';
import { useTicks, type Ticks } from './useTicks.ts';

function BlockTicks({ groups, ticks }: { groups: readonly Group[]; ticks: Ticks }): ReactElement {
  const blocks = blocksOf(groups);
  return (
    <div className={styles.blocks} role="group" aria-label="Blocks, across all strips">
      <Button onClick={() => ticks.set(({ block }) => !block.isGuarded, true)}>All</Button>
      <Button onClick={() => ticks.set(() => true, false)}>None</Button>
      {blocks.map(({ block, parts }) => (
        <span key={block.label} data-guarded={block.isGuarded}>
          <Tick
            label={`${block.label} everywhere`}
            parts={parts}
            ticked={ticks.ticked}
            onChange={(isOn) => ticks.set((part) => part.block === block, isOn)}
          >
            {block.label} <small>{countOf(parts)}</small>
          </Tick>
        </span>
      ))}
      {blocks.some(({ block }) => block.isGuarded) && (
        <p className={styles.hint}>
          48 V, preamp gain, routing, monitor, talkback and desk state are left out unless you tick them
          yourself.
        </p>
      )}
    </div>
  );
}

interface ExtraProps {
  title: string;
  about: string;
  count: number;
  children: ReactNode;
}

/** A group that has no ticks. */
function Extra({ title, about, count, children }: ExtraProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <li className={styles.group}>
      <div className={styles.groupHead}>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <b>{title}</b> <small>{about}</small> <span>{counted(count, 'change')}</span>
          <Icon name={isOpen ? 'up' : 'down'} />
        </button>
      </div>
      {isOpen && <ul className={styles.lines}>{children}</ul>}
    </li>
  );
}

interface ComparisonProps {
  family: Family;
  title: string;
  /** Undefined while a preset has no strip. */
  differences: readonly Difference[] | undefined;
  lines?: readonly LineDifference[];
  remarks: readonly string[];
  children?: ReactNode;
  /** The side that names the strips: the desk, or the other file. */
  read: Read;
  /** What the undo step is called. Without it nothing can be ticked or applied. */
  applyAs: string | undefined;
}

export function Comparison(props: ComparisonProps): ReactElement {
  const { family, title, differences = [], lines = [], remarks, read, applyAs, children } = props;
  const total = differences.length + lines.length;
  const { applyPaced } = useMixer();
  const ticks = useTicks(family);
  const isLocked = useEngineerLocked();
  const isBusy = useMixerState(({ run, status }) => status?.link !== 'online' || (!!run && !run.ending));
  // Fixed when the question is put, so that what is confirmed is what is written.
  const [offer, setOffer] = useState<{ changes: Change[]; cautions: string[] }>();

  const groups = groupsOf(family, differences, read);
  const plan = planOf(family, applyAs ? differences : [], ticks.ticked, read);
  const { chosen, linked, heldBack } = plan;
  const after = readAfter(chosen, read);

  function noteOn({ strip, parts }: Group): string | undefined {
    const partner = strip && partnerOf(family, strip, after);
    const count = linked.filter(({ parameter }) => parameter.root === partner?.root).length;
    if (!partner || count === 0 || !parts.some(({ id }) => ticks.ticked.has(id))) return undefined;
    return `Linked: ${stripTitle(partner, read, true)} gets ${counted(count, 'change')} too.`;
  }

  return (
    <section className={styles.comparison} aria-label="Differences">
      <div className={styles.scroller}>
        <h2>
          {title}{' '}
          {props.differences && <small>{total > 0 ? counted(total, 'difference') : 'No differences'}</small>}
        </h2>
        {children}
        {remarks.length > 0 && <p className={styles.hint}>{remarks.join(' ')}</p>}
        {applyAs && groups.length > 0 && <BlockTicks groups={groups} ticks={ticks} />}
        {heldBack.length > 0 && <p className={styles.heldBack}>{heldBackWords(plan)}</p>}
        <ul className={styles.groups}>
          {groups.map((group) => (
            <GroupRow
              key={group.id}
              family={family}
              group={group}
              ticks={applyAs ? ticks : undefined}
              read={read}
              note={noteOn(group)}
            />
          ))}
          {linked.length > 0 && (
            <Extra
              title="Through stereo links"
              about="Not ticked, but the desk will copy them"
              count={linked.length}
            >
              {linked.map((each) => (
                <DifferenceLine
                  key={each.parameter.address}
                  title={titleInContext(family, each.parameter, read, true)}
                  difference={each}
                />
              ))}
            </Extra>
          )}
          {lines.length > 0 && (
            <Extra title="Other lines" about="As the files spell them" count={lines.length}>
              {lines.map(({ path, from, to }) => (
                <li key={path}>
                  <span>{path}: </span>
                  <span>
                    {from} to <b>{to}</b>
                  </span>
                </li>
              ))}
            </Extra>
          )}
        </ul>
      </div>
      {applyAs && (
        <div className={styles.applyBar}>
          <p>
            {chosen.length.toLocaleString('en')} ticked
            {linked.length > 0 && `, ${linked.length.toLocaleString('en')} more through links`}
          </p>
          <Button
            tone="primary"
            disabled={isLocked || isBusy || chosen.length === 0}
            onClick={() => setOffer({ changes: changesOf(chosen), cautions: cautionsOf(family, plan, read) })}
          >
            Apply to the desk
          </Button>
        </div>
      )}
      {offer && applyAs && (
        <Confirm
          title={`Apply ${counted(offer.changes.length, 'change')}?`}
          confirmLabel="Apply"
          disabled={isLocked || isBusy}
          onCancel={() => setOffer(undefined)}
          onConfirm={() => {
            setOffer(undefined);
            void applyPaced(applyAs, offer.changes);
          }}
        >
          {[`From ${applyAs}, as one step that Undo takes back.`, ...offer.cautions].map((line) => (
            <span key={line} className={styles.caution}>
              {line}
            </span>
          ))}
        </Confirm>
      )}
    </section>
  );
}

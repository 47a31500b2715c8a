import { useRef } from 'react';
import type { KeyboardEvent, ReactElement } from 'react';
import { Fader, type FaderProps } from '../../controls/index.ts';
import { SILENCE } from '../../desk/laws.ts';
import { speedOf } from '../../hooks/modifiers.ts';
import { speedFactor } from '../../ranged/stepping.ts';
import { useFamily, useMixer } from '../../store/context.ts';
import type { Change, Gesture } from '../../store/history.ts';
import { LEVEL_MARKS } from '../parameters/ParameterControls.tsx';
import { useFaderParameter } from '../parameters/useFaderParameter.ts';
import { levelGroup, type LevelGroup } from './level-group.ts';
import styles from './Selection.module.css';
import { useSelection } from './selection.ts';

type StripFaderProps = { address: string } & Pick<FaderProps, 'className' | 'meter' | 'onSwipe'>;

const STEPS: Readonly<Record<string, 1 | -1>> = { ArrowUp: 1, PageUp: 1, ArrowDown: -1, PageDown: -1 };

/** A strip's fader. While it is selected, it takes the other selected faders with it. */
export function StripFader(props: StripFaderProps): ReactElement {
  const { address } = props;
  const mixer = useMixer();
  const family = useFamily();
  const bound = useFaderParameter(address);
  const isSelected = useSelection(({ addresses }) => addresses.includes(address));
  const groupRef = useRef<LevelGroup>(undefined);
  const gestureRef = useRef<Gesture>(undefined);

  function group(): LevelGroup | undefined {
    const others = useSelection.getState().addresses.filter((each) => each !== address);
    if (!isSelected || others.length === 0) return undefined;
    const addresses = [address, ...others];
    if (!groupRef.current?.holds(addresses)) groupRef.current = levelGroup(family, addresses, mixer.read);
    return groupRef.current;
  }

  const begin = ({ size }: LevelGroup): Gesture => mixer.gesture(`${size} levels`);

  function write(gesture: Gesture, changes: Change[] | undefined): boolean {
    if (!changes) mixer.notify('The selected faders can go no further together.', 'info', 'selection');
    return changes?.every(([each, value]) => gesture.set(each, value)) ?? false;
  }

  // Steps are counted for the group: this fader's own would stall at minus infinity.
  function onKeyDown(event: KeyboardEvent): void {
    const direction = STEPS[event.key];
    const levels = direction && (event.target as Element).matches('[type="range"]') && group();
    if (!direction || !levels) return;
    event.preventDefault();
    event.stopPropagation();
    const gesture = begin(levels);
    const speed = event.key.startsWith('Page') ? 'fast' : speedOf(event);
    write(gesture, levels.by(direction * speedFactor(bound.range, speed)));
    gesture.end();
  }

  return (
    <div className={styles.level} data-level data-selected={isSelected} onKeyDownCapture={onKeyDown}>
      <Fader
        marks={LEVEL_MARKS}
        {...bound}
        {...props}
        label={isSelected ? `${bound.label}, selected` : bound.label}
        onGestureStart={() => {
          // A fader that is fully down has no offset to keep, so it comes up alone.
          const levels = (bound.feed.get() ?? SILENCE) > SILENCE ? group() : undefined;
          gestureRef.current = levels && begin(levels);
          bound.onGestureStart?.();
        }}
        onChange={(db) => {
          const levels = gestureRef.current && group();
          return gestureRef.current && levels ? write(gestureRef.current, levels.to(db)) : bound.onChange(db);
        }}
        onGestureEnd={() => {
          gestureRef.current?.end();
          gestureRef.current = undefined;
          bound.onGestureEnd?.();
        }}
      />
    </div>
  );
}

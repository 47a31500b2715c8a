import type { ChangeEvent, ReactElement, Ref } from 'react';
import { handleValueKey, keyShortcuts } from '../hooks/index.ts';
import type { Steps } from '../hooks/index.ts';
import { clamp } from '../ranged/index.ts';
import { coefOf } from './continuous.ts';
import type { ContinuousProps } from './continuous.ts';
import styles from './Continuous.module.css';
import { spokenReadout } from './spoken.ts';

interface NativeRangeProps {
  ref: Ref<HTMLInputElement>;
  control: ContinuousProps;
  shown: number | undefined;
  steps: Steps;
  isVertical: boolean;
  onEnter: () => void;
}

const NOTCHES = 100;

/** What keyboards and assistive technology operate. Its own value is percent of travel. */
export function NativeRange(props: NativeRangeProps): ReactElement {
  const { ref, control, shown, steps, isVertical, onEnter } = props;
  const { range, endValue, faintest, format, speak = format } = control;
  const { min, max, reverse } = range.options;
  const rising = (coef: number): number => (max > min === reverse ? 1 - coef : coef);

  const exact = shown === undefined ? 0 : rising(coefOf(range, shown)) * NOTCHES;
  // Only a value at its end may put the input there, or the last steps could not be taken.
  const notch = exact > 0 && exact < NOTCHES ? clamp(Math.round(exact), 1, NOTCHES - 1) : exact;

  // A swipe is slow, and thirty of them would pass before anything is heard.
  function step(direction: 1 | -1): void {
    if (faintest === undefined || shown === undefined) return steps.step(direction);
    const [here, floor] = [range.snap(shown), range.snap(faintest)];
    if (direction > 0 ? here < floor : here <= floor) steps.jump(direction > 0 ? floor : min);
    else steps.step(direction);
  }

  const onChange = (event: ChangeEvent<HTMLInputElement>): void => {
    const next = Number(event.target.value);
    const target = range.coefToValue(rising(next / NOTCHES));
    // iOS moves several notches at a time, which on a coarse grid may still be short of the next point.
    const isFar = Math.abs(next - notch) > 1 && range.snap(target) !== range.snap(shown ?? target);
    const staysUnheard = faintest !== undefined && next > notch && target < faintest;
    if (isFar && !staysUnheard) steps.jump(target);
    else if (next !== notch) step(next > notch ? 1 : -1);
  };

  return (
    <input
      ref={ref}
      className={styles.native}
      type="range"
      min={0}
      max={NOTCHES}
      step={1}
      value={notch}
      disabled={control.disabled === true || shown === undefined}
      aria-label={control.label}
      aria-valuetext={shown === undefined ? 'unknown' : speak(shown)}
      aria-description={shown === undefined ? undefined : spokenReadout(speak(shown))}
      aria-orientation={isVertical ? 'vertical' : undefined}
      aria-keyshortcuts={keyShortcuts(!isVertical)}
      data-address={control.address}
      onChange={onChange}
      // Pointers never reach the input, so a click is a screen reader's double tap.
      onClick={onEnter}
      onKeyDown={(event) =>
        handleValueKey(event, { ...steps, range, endValue, onEnter, sideways: !isVertical })
      }
    />
  );
}

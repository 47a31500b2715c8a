import type { ChangeEvent, ReactElement, Ref } from 'react';
import { handleValueKey, keyShortcuts } from '../hooks/index.ts';
import type { Steps } from '../hooks/index.ts';
import type { ContinuousProps } from './continuous.ts';
import styles from './Continuous.module.css';
import { NOTCHES, notchOf, rising } from './native-position.ts';

interface NativeRangeProps {
  ref: Ref<HTMLInputElement>;
  control: ContinuousProps;
  shownNow: () => number | undefined;
  /** The browser has moved the input, which must go back to wherever the value now is. */
  onMoved: () => void;
  steps: Steps;
  isVertical: boolean;
  onEnter: () => void;
}

/** What keyboards and assistive technology operate. `showOnNative` gives it its value. */
export function NativeRange(props: NativeRangeProps): ReactElement {
  const { ref, control, shownNow, onMoved, steps, isVertical, onEnter } = props;
  const { range, endValue, faintest } = control;

  // A swipe is slow, and thirty of them would pass before anything is heard.
  function step(direction: 1 | -1): void {
    const shown = shownNow();
    if (faintest === undefined || shown === undefined) return steps.step(direction);
    const [here, floor] = [range.snap(shown), range.snap(faintest)];
    if (direction > 0 ? here < floor : here <= floor) steps.jump(direction > 0 ? floor : range.options.min);
    else steps.step(direction);
  }

  const onChange = (event: ChangeEvent<HTMLInputElement>): void => {
    const shown = shownNow();
    const notch = notchOf(range, shown);
    const next = Number(event.target.value);
    const target = range.coefToValue(rising(range, next / NOTCHES));
    // iOS moves several notches at a time, which on a coarse grid may still be short of the next point.
    const isFar = Math.abs(next - notch) > 1 && range.snap(target) !== range.snap(shown ?? target);
    const staysUnheard = faintest !== undefined && next > notch && target < faintest;
    if (isFar && !staysUnheard) steps.jump(target);
    else if (next !== notch) step(next > notch ? 1 : -1);
    onMoved();
  };

  return (
    <input
      ref={ref}
      className={styles.native}
      type="range"
      min={0}
      max={NOTCHES}
      step={1}
      disabled={control.disabled === true || control.value === undefined}
      aria-label={control.label}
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

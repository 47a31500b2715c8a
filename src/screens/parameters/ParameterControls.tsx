// Controls bound to an address. Everything about them comes from the address's row in the table.
import { memo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Fader, Knob, Segmented, Select, Slider, Toggle } from '../../controls/index.ts';
import type { FaderProps, ScaleMark, SliderProps, ToggleProps } from '../../controls/index.ts';
import { SILENCE } from '../../desk/laws.ts';
import { capitalised } from '../../desk/names.ts';
import { useContinuousParameter } from './useContinuousParameter.ts';
import { useParameter, useSpec } from './useParameter.ts';

interface Bound {
  address: string;
  /** The visible name; by default the table's. */
  caption?: string;
  /** The accessible name, where the table's does not say whose it is. */
  label?: string;
  className?: string;
}

export const LEVEL_MARKS: readonly ScaleMark[] = [10, 5, 0, -5, -10, -20, -30, -40, -60, SILENCE].map(
  (value) => ({
    value,
    label: value === SILENCE ? '-∞' : `${value > 0 ? '+' : ''}${value}`,
  }),
);

function useCaption({ address, caption }: Bound): string {
  const spec = useSpec(address);
  return caption ?? capitalised(spec?.label ?? '');
}

export const ParameterFader = memo(function ParameterFader(
  props: Bound & Pick<FaderProps, 'meter' | 'onSwipe' | 'marks'>,
): ReactElement {
  const bound = useContinuousParameter(props.address);
  return <Fader marks={LEVEL_MARKS} {...bound} {...props} label={props.label ?? bound.label} />;
});

export const ParameterKnob = memo(function ParameterKnob(props: Bound): ReactElement {
  const bound = useContinuousParameter(props.address);
  return <Knob {...bound} {...props} caption={useCaption(props)} label={props.label ?? bound.label} />;
});

export const ParameterSlider = memo(function ParameterSlider(
  props: Bound & Pick<SliderProps, 'variant' | 'meter'>,
): ReactElement {
  const bound = useContinuousParameter(props.address);
  return <Slider {...bound} {...props} label={props.label ?? bound.label} />;
});

export const ParameterToggle = memo(function ParameterToggle(
  props: Omit<Bound, 'caption'> & { children: ReactNode; tone?: ToggleProps['tone'] },
): ReactElement {
  const { spec, value, title, disabled, set } = useParameter(props.address);
  const lit = spec.kind === 'toggle' && spec.inverted ? 0 : 1;
  // Voice control finds a button by the words on it, such as "Gate on".
  const saysOn = typeof props.children === 'string' && /\bon$/i.test(props.children);
  return (
    <Toggle
      {...props}
      label={props.label ?? (saysOn ? `${title} on` : title)}
      pressed={value === undefined ? undefined : value === lit}
      disabled={disabled}
      onChange={(pressed) => set(pressed ? lit : 1 - lit)}
    />
  );
});

const MOST_SEGMENTS = 3;

/** A few options side by side, or a list for more. */
export const ParameterChoice = memo(function ParameterChoice(
  props: Bound & { asList?: boolean },
): ReactElement {
  const { spec, value, title, disabled, set } = useParameter(props.address);
  const options =
    spec.kind === 'choice' ? spec.options.map(({ label }, index) => ({ value: index, label })) : [];
  const Choice = props.asList || options.length > MOST_SEGMENTS ? Select : Segmented;
  return (
    <Choice
      {...props}
      caption={useCaption(props)}
      label={props.label ?? title}
      value={typeof value === 'number' ? value : undefined}
      options={options}
      disabled={disabled}
      onChange={set}
    />
  );
});

/** The usual control for any address, or nothing when this desk does not have it. */
export function ParameterControl(props: Bound): ReactElement | null {
  const spec = useSpec(props.address);
  const caption = useCaption(props);
  if (spec?.kind === 'toggle') {
    const { address, label, className } = props;
    return <ParameterToggle {...{ address, label, className }}>{caption || 'On'}</ParameterToggle>;
  }
  if (spec?.kind === 'choice') return <ParameterChoice {...props} />;
  return spec?.kind === 'ranged' || spec?.kind === 'integer' ? <ParameterKnob {...props} /> : null;
}

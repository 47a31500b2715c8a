import { createEvent, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Fader, Knob, Slider } from '../../src/controls/index.ts';
import type { ContinuousProps, ParseResult } from '../../src/controls/index.ts';
import { press } from '../hooks/finger.ts';
import { levelRange } from '../ranged/levels.ts';

const range = levelRange(161);
const format = (value: number) => `${value.toFixed(2)} dB`;
const parse = (text: string): ParseResult =>
  /^-?\d+$/.test(text) ? { ok: true, value: Number(text) } : { ok: false, reason: 'Not a level.' };

function setUp(Control: typeof Knob, given: Partial<ContinuousProps> = {}) {
  const events: string[] = [];
  const onScreenKey = vi.fn();
  function Owner(more: Partial<ContinuousProps>) {
    const [value, setValue] = useState(-6);
    return (
      <div onKeyDown={onScreenKey}>
        <Control
          {...{ value, range, format, parse }}
          label="Vocal level"
          address="/vocal"
          endValue={0}
          onGestureStart={() => events.push('start')}
          onGestureEnd={() => events.push('end')}
          onChange={(next) => {
            events.push(format(next));
            setValue(next);
          }}
          {...given}
          {...more}
        />
      </div>
    );
  }
  const { rerender } = render(<Owner />);
  const input = screen.getByRole<HTMLInputElement>('slider', { name: 'Vocal level' });
  const update = (more: Partial<ContinuousProps>) => rerender(<Owner {...more} />);
  return { input, events, onScreenKey, update, reading: () => input.getAttribute('aria-valuetext') };
}

function wheel(element: Element, deltaY: number, timeStamp: number) {
  const event = createEvent.wheel(element, { deltaY });
  return fireEvent(element, Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
}

describe.each([
  ['fader', Fader],
  ['knob', Knob],
  ['slider', Slider],
])('a %s', (_, Control) => {
  test('tells a screen reader its value and keys, and writes nothing when changed from outside', () => {
    const { input, reading, update, events } = setUp(Control);
    expect([input.dataset.address, reading()]).toEqual(['/vocal', '-6.00 dB']);
    expect(input.getAttribute('aria-keyshortcuts')).toContain('Shift+ArrowUp');
    update({ value: 3, speak: (value) => `${value} decibels` });
    expect([reading(), events]).toEqual(['3 decibels', []]);
  });

  test.each([
    [{ key: 'ArrowUp' }, '-5.00 dB'],
    [{ key: 'ArrowDown', shiftKey: true }, '-10.00 dB'],
    [{ key: 'PageUp' }, '-2.00 dB'],
    [{ key: 'ArrowUp', metaKey: true, shiftKey: true }, '-5.75 dB'],
    [{ key: 'Home' }, '-90.00 dB'],
    [{ key: 'End' }, '0.00 dB'],
  ])('goes on %j to %s', (key, text) => {
    const { input, events } = setUp(Control);
    fireEvent.keyDown(input, key);
    expect(events).toEqual(['start', text, 'end']);
  });

  test.each([{ value: undefined }, { disabled: true }])('cannot be nudged with %o', (given) => {
    const { input, events } = setUp(Control, given);
    fireEvent.keyDown(input, { key: 'ArrowUp' });
    fireEvent.change(input, { target: { value: '90' } });
    press(input).to(0, -50).lift();
    press(input).to(50, 0).lift();
    expect([input.disabled, events]).toEqual([true, []]);
  });
});

test('Left and Right pass through a fader to the screen', () => {
  const { input, events, onScreenKey } = setUp(Fader);
  expect(fireEvent.keyDown(input, { key: 'ArrowRight' })).toBe(false);
  expect(events).toEqual([]);
  expect(onScreenKey).toHaveBeenCalledOnce();
});

test('Left and Right step a knob and go no further', () => {
  const { input, reading, onScreenKey } = setUp(Knob);
  fireEvent.keyDown(input, { key: 'ArrowLeft' });
  expect(reading()).toBe('-7.00 dB');
  expect(onScreenKey).not.toHaveBeenCalled();
});

test('a swipe in VoiceOver moves 1 dB, and a larger native change goes to that position', () => {
  const { input, reading } = setUp(Fader);
  fireEvent.input(input, { target: { value: String(Number(input.value) + 1) } });
  expect(reading()).toBe('-5.00 dB');
  fireEvent.input(input, { target: { value: '25' } });
  expect(reading()).toBe('-30.00 dB');
});

test('a swipe skips the levels that nobody hears, and the arrow keys do not', async () => {
  const { input, reading } = setUp(Fader, { faintest: -60 });
  const swipe = (notches) => {
    fireEvent.input(input, { target: { value: String(Number(input.value) + notches) } });
    return reading();
  };
  input.focus();
  await userEvent.keyboard('{Home}');
  expect([1, 1, -1, -1, 3].map(swipe)).toEqual([
    '-60.00 dB',
    '-59.00 dB',
    '-60.00 dB',
    '-90.00 dB',
    '-60.00 dB',
  ]);
  await userEvent.keyboard('{ArrowDown}');
  expect(reading()).toBe('-63.00 dB');
});

test('the wheel steps only a focused fader, and a trackpad does not race', () => {
  const { input, reading } = setUp(Fader);
  expect(wheel(input, -100, 0)).toBe(true);
  expect(reading()).toBe('-6.00 dB');
  input.focus();
  expect(wheel(input, -100, 1000)).toBe(false);
  expect(reading()).toBe('-5.00 dB');
  for (let i = 0; i < 45; i++) wheel(input, 2, 2000 + i * 10);
  expect(reading()).toBe('-7.00 dB');
});

test('a drag focuses the fader and is one gesture', () => {
  const { input, events } = setUp(Fader);
  press(input).to(0, -10).to(0, -20).lift();
  expect(events).toEqual(['start', '-4.00 dB', '-2.00 dB', 'end']);
  expect(document.activeElement).toBe(input);
});

describe('typing a value', () => {
  async function type(keys: string) {
    const control = setUp(Fader);
    control.input.focus();
    await userEvent.keyboard(`{Enter}${keys}`);
    return control;
  }

  test('writes it on Enter and gives the focus back', async () => {
    const { events, input, onScreenKey } = await type('-12{Enter}');
    expect(events).toEqual(['start', '-12.00 dB', 'end']);
    expect(document.activeElement).toBe(input);
    expect(onScreenKey).not.toHaveBeenCalled();
  });

  test('says why it is refused, and keeps the text', async () => {
    const { events } = await type('loud{Enter}');
    expect(screen.getByRole('alert').textContent).toBe('Not a level.');
    expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe('loud');
    expect(events).toEqual([]);
  });

  test.each(['3{Escape}', '3{Tab}', '{Enter}'])('writes nothing after %s', async (keys) => {
    const { events } = await type(keys);
    expect([events, screen.queryByRole('textbox')]).toEqual([[], null]);
  });

  test('writes nothing when the field is left', async () => {
    const { events } = await type('3');
    await userEvent.click(document.body);
    expect([events, screen.queryByRole('textbox')]).toEqual([[], null]);
  });

  test.each([{ address: '/other' }, { disabled: true }])('is given up on %o', async (change) => {
    const { update } = await type('3');
    expect(screen.queryByRole('textbox')).not.toBeNull();
    update(change);
    expect(screen.queryByRole('textbox')).toBeNull();
  });

  test('starts from a tap on a pan’s readout, but not from the click that ends its drag', () => {
    setUp(Slider, { variant: 'compact' } as object);
    const readout = screen.getByRole('button', { hidden: true });
    press(readout, { pointerType: 'mouse' }).to(30, 0).lift();
    fireEvent.click(readout, { detail: 1 });
    expect(screen.queryByRole('textbox')).toBeNull();
    press(readout).lift();
    fireEvent.click(readout, { detail: 1 });
    expect(document.activeElement).toBe(screen.getByRole('textbox'));
  });
});

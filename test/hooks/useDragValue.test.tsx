import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useDragValue } from '../../src/hooks/index.ts';
import type { DragValueOptions } from '../../src/hooks/index.ts';
import { createRanged } from '../../src/ranged/index.ts';
import { press } from './finger.ts';

const range = createRanged({ max: 400, basis: 400, snap: 1 });

function Area(options: DragValueOptions) {
  const { bind, dragValue } = useDragValue(options);
  return <output {...bind()}>{dragValue ?? options.value}</output>;
}

function setUp(given: Partial<DragValueOptions> = {}) {
  const calls = { onChange: vi.fn(), onStart: vi.fn(), onEnd: vi.fn(), onSwipe: vi.fn(), onLimit: vi.fn() };
  const element = (more = {}) => (
    <Area value={200} range={range} direction="vertical" {...calls} {...given} {...more} />
  );
  const { rerender, unmount, container } = render(element());
  return {
    ...calls,
    unmount,
    area: container.firstElementChild as Element,
    update: (more: Partial<DragValueOptions>) => rerender(element(more)),
    written: () => calls.onChange.mock.calls.map(([value]) => value),
  };
}

test.each([
  ['vertical', 0, -30, 230],
  ['horizontal', -30, 0, 170],
  ['polar', 10, -20, 230],
] as const)('a %s drag moves from where the value was', (direction, x, y, value) => {
  const { area, written, onEnd } = setUp({ direction });
  press(area).to(x, y).lift();
  expect(written()).toEqual([value]);
  expect(onEnd).toHaveBeenCalledExactlyOnceWith({
    start: [500, 500],
    position: [500 + x, 500 + y],
    distance: Math.hypot(x, y),
  });
});

test('a wobbly tap starts nothing', () => {
  const { area, written, onStart, onSwipe } = setUp();
  press(area).to(1, 4).to(-1, 6).lift();
  expect([written(), onStart.mock.calls, onSwipe.mock.calls]).toEqual([[], [], []]);
});

test.each([
  ['straight', 10, 0],
  ['diagonal', 7, 7],
  ['steep at first', 5, 8],
])('a sideways swipe that is %s moves nothing and is reported', (_, x, y) => {
  const { area, written, onSwipe } = setUp();
  press(area).to(x, y).to(30, 20).to(120, 200).lift();
  expect(written()).toEqual([]);
  expect(onSwipe).toHaveBeenCalledExactlyOnceWith(120);
});

test('slow movement still crosses a coarse grid', () => {
  const { area, written } = setUp({ range: createRanged({ max: 400, basis: 400, snap: 50 }) });
  const finger = press(area);
  for (let y = 1; y <= 80; y++) finger.to(0, -y);
  expect(written()).toEqual([250, 300]);
});

test('modifiers change the pace from then on, without a jump', () => {
  const { area, written } = setUp();
  press(area, { pointerType: 'mouse' })
    .to(0, -8)
    .to(0, -16, { shiftKey: true })
    .to(0, -24, { shiftKey: true, altKey: true })
    .to(0, -32)
    .lift();
  expect(written()).toEqual([208, 240, 242, 250]);
});

test('a finger that slides away to the side moves finely', () => {
  const { area, written } = setUp();
  press(area).to(0, -20).to(100, -20).to(100, -60);
  expect(written()).toEqual([220, 230]);
});

test('a drag rests at a detent, then goes on', () => {
  const { area, written } = setUp({ detents: [220] });
  press(area).to(0, -22).to(0, -29).to(0, -24).to(0, -35).to(0, -10);
  expect(written()).toEqual([220, 225, 210]);
});

test('a push past the limit is signalled once, and the way back starts at once', () => {
  const { area, written, onLimit } = setUp();
  press(area).to(0, -250).to(0, -300).to(0, -290);
  expect(written()).toEqual([400, 390]);
  expect(onLimit).toHaveBeenCalledOnce();
});

test('a late echo does not pull the finger back, and release shows the owner’s value', () => {
  const { area, written, update } = setUp();
  const finger = press(area).to(0, -40);
  update({ value: 210 });
  expect(screen.getByRole('status').textContent).toBe('240');
  finger.to(0, -50).lift();
  expect(written()).toEqual([240, 250]);
  expect(area.textContent).toBe('210');
});

test('a vetoed change is not shown', () => {
  const { area } = setUp({ onChange: (value) => value <= 220 });
  press(area).to(0, -20).to(0, -40);
  expect(area.textContent).toBe('220');
});

test.each([{ onStart: () => false }, { disabled: true }, { value: undefined }])(
  'a refused drag neither writes nor ends (%o)',
  (given) => {
    const { area, written, onEnd } = setUp(given);
    press(area).to(0, -40).lift();
    expect([written(), onEnd.mock.calls]).toEqual([[], []]);
  },
);

type Ending = (control: ReturnType<typeof setUp>, finger: ReturnType<typeof press>) => unknown;

test.each<[string, Ending]>([
  ['a cancelled pointer', (_, finger) => finger.cancel()],
  ['a hidden page', () => fireEvent(document, new Event('visibilitychange'))],
  ['unmounting', ({ unmount }) => unmount()],
  ['being disabled', ({ update }) => update({ disabled: true })],
  ['the value becoming unknown', ({ update }) => update({ value: undefined })],
  ['a new subject', ({ update }) => update({ subject: 'other', onEnd: vi.fn() })],
])('%s ends a drag and frees the cursor', (_, end) => {
  const control = setUp();
  const finger = press(control.area, { pointerType: 'mouse' }).to(0, -20);
  expect(document.documentElement.style.cursor).toBe('ns-resize');
  end(control, finger);
  expect(control.onEnd).toHaveBeenCalledOnce();
  expect(document.documentElement.style.cursor).toBe('');
  finger.to(0, -60).lift();
  expect(control.written()).toEqual([220]);
  expect(control.onEnd).toHaveBeenCalledOnce();
});

test('ten fingers move ten controls', () => {
  const controls = Array.from({ length: 10 }, () => setUp());
  const fingers = controls.map(({ area }, pointerId) => press(area, { pointerId }));
  fingers.forEach((finger, i) => finger.to(0, -10 - i));
  expect(controls.map(({ written }) => written())).toEqual(controls.map((_, i) => [210 + i]));
});

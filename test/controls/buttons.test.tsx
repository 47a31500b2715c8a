import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { Confirm, Segmented, Select, Toggle } from '../../src/controls/index.ts';
import { press } from '../hooks/finger.ts';

test.each<[string, number, (button: HTMLElement) => unknown]>([
  ['a tap with no click, as beside other fingers', 1, (b) => press(b, { pointerId: 3 }).lift()],
  ['a tap and its click', 1, (b) => [press(b).lift(), fireEvent.click(b, { detail: 1 })]],
  ['two quick taps', 2, (b) => [press(b).lift(), press(b).lift()]],
  ['a swipe that comes back', 0, (b) => press(b).to(40, 0).to(0, 0).lift()],
  ['a touch that became a scroll', 0, (b) => press(b).cancel()],
  ['a mouse click', 1, (b) => userEvent.click(b)],
  ['a click from assistive technology', 1, (b) => b.click()],
  ['Enter held down', 1, () => userEvent.keyboard('{Tab}{Enter>5/}')],
])('%s switches a toggle %i times', async (_, times, operate) => {
  const onChange = vi.fn();
  render(<Toggle label="Mute" pressed={false} onChange={onChange} />);
  await operate(screen.getByRole('button', { name: 'Mute', pressed: false }));
  expect(onChange.mock.calls).toEqual(Array(times).fill([true]));
});

test('a toggle that comes to stand for something else under a finger is not switched', () => {
  const onChange = vi.fn();
  const toggle = (address) => <Toggle label="Send" address={address} pressed onChange={onChange} />;
  const { rerender } = render(toggle('/ch/01/mix/01/on'));
  const finger = press(screen.getByRole('button'));
  rerender(toggle('/ch/01/mix/02/on'));
  finger.lift();
  expect(onChange).not.toHaveBeenCalled();
});

test('an unread toggle claims no state and cannot be switched', () => {
  const onChange = vi.fn();
  render(<Toggle label="Mute" pressed={undefined} onChange={onChange} />);
  press(screen.getByRole('button')).lift();
  expect(screen.getByRole('button').getAttribute('aria-pressed')).toBe('mixed');
  expect(onChange).not.toHaveBeenCalled();
});

const slopes = { label: 'Slope', options: [12, 18, 24].map((n, value) => ({ value, label: `${n}` })) };

test('segments write only a new choice', async () => {
  const onChange = vi.fn();
  render(<Segmented {...slopes} value={1} onChange={onChange} />);
  await userEvent.click(screen.getByRole('button', { name: '18', pressed: true }));
  await userEvent.click(screen.getByRole('button', { name: '12' }));
  expect(onChange.mock.calls).toEqual([[0]]);
});

test('a select shows no guess while unread, then gives its choice as it was listed', async () => {
  const onChange = vi.fn();
  const { rerender } = render(<Select {...slopes} value={undefined} onChange={onChange} />);
  const select = screen.getByRole<HTMLSelectElement>('combobox', { name: 'Slope' });
  expect([select.disabled, select.value]).toEqual([true, '']);
  rerender(<Select {...slopes} value={0} onChange={onChange} />);
  await userEvent.selectOptions(select, '24');
  expect(onChange.mock.calls).toEqual([[2]]);
});

test('arrow keys open a closed select instead of changing it', () => {
  render(<Select {...slopes} value={0} onChange={vi.fn()} />);
  const select = Object.assign(screen.getByRole('combobox'), { showPicker: vi.fn() });
  expect(fireEvent.keyDown(select, { key: 'ArrowRight' })).toBe(false);
  expect(fireEvent.keyDown(select, { key: 'ArrowDown' })).toBe(false);
  expect(select.showPicker).toHaveBeenCalledOnce();
});

test('a question starts on Cancel and can be confirmed only once', async () => {
  const answers = { onConfirm: vi.fn(), onCancel: vi.fn() };
  const { unmount } = render(<Confirm title="Recall scene 3?" confirmLabel="Recall" {...answers} />);
  expect(document.activeElement?.textContent).toBe('Cancel');
  await userEvent.dblClick(screen.getByRole('button', { name: 'Recall' }));
  unmount();
  expect(answers.onConfirm).toHaveBeenCalledOnce();
  expect(answers.onCancel).not.toHaveBeenCalled();
});

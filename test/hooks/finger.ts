import { fireEvent } from '@testing-library/react';

/** Puts a pointer down on an element. Moves are in pixels from where it landed. */
export function press(element: Element, { pointerType = 'touch', pointerId = 1 } = {}) {
  let at = { clientX: 500, clientY: 500 };
  const init = (buttons: number) => ({ pointerType, pointerId, buttons, ...at });
  fireEvent.pointerDown(element, init(1));
  const finger = {
    to(x: number, y: number, modifiers = {}) {
      at = { clientX: 500 + x, clientY: 500 + y };
      fireEvent.pointerMove(element, { ...init(1), ...modifiers });
      return finger;
    },
    lift: () => fireEvent.pointerUp(element, init(0)),
    cancel: () => fireEvent.pointerCancel(element, init(0)),
  };
  return finger;
}

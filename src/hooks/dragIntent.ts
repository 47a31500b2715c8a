export type DragDirection = 'vertical' | 'horizontal' | 'polar';
export type DragIntent = 'undecided' | 'drag' | 'swipe';
export type Point = readonly [x: number, y: number];

/** A tapping finger wobbles by several pixels, a clicking mouse by one or two. */
const TOUCH_SLOP = 8;
const MOUSE_SLOP = 3;
/** A diagonal start gets this far to show what it is. */
const DIAGONAL_SLOP = 16;

/** Movement that raises the control, and movement across it. */
export function resolve(direction: DragDirection, [x, y]: Point): [along: number, across: number] {
  if (direction === 'polar') return [x - y, 0];
  return direction === 'vertical' ? [-y, x] : [x, y];
}

/** In doubt it is a swipe: a lost drag costs a second try, a false one changes the mix. */
export function intentOf(direction: DragDirection, movement: Point, isTouch: boolean): DragIntent {
  const distance = Math.hypot(...movement);
  if (distance < (isTouch ? TOUCH_SLOP : MOUSE_SLOP)) return 'undecided';
  const [along = 0, across = 0] = resolve(direction, movement).map(Math.abs);
  if (along >= across * 2.5) return 'drag';
  if (distance < DIAGONAL_SLOP) return across > along && distance >= TOUCH_SLOP ? 'swipe' : 'undecided';
  return along >= across * 1.5 ? 'drag' : 'swipe';
}

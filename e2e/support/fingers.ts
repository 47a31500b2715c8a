export async function centreOf(locator) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Real touches through Chromium's input pipeline, any number at once. Fingers are told apart by number. */
export async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  const points = new Map();
  const dispatch = (type, touchPoints = [...points.values()]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints });

  const hand = {
    async down(id, locator) {
      points.set(id, { id, ...(await centreOf(locator)) });
      await dispatch('touchStart');
    },
    /** Moves fingers together by `{ id: [dx, dy] }`, in even steps. */
    async move(offsets, steps = 8, afterStep?) {
      for (let step = 0; step < steps; step++) {
        for (const [id, [dx, dy]] of Object.entries(offsets)) {
          const point = points.get(Number(id));
          points.set(point.id, { id: point.id, x: point.x + dx / steps, y: point.y + dy / steps });
        }
        await dispatch('touchMove');
        await afterStep?.();
      }
    },
    async up(...ids) {
      for (const id of ids) {
        await dispatch('touchEnd', [points.get(id)]);
        points.delete(id);
      }
    },
    async drag(locator, dx, dy, steps?) {
      await hand.down(0, locator);
      await hand.move({ 0: [dx, dy] }, steps);
      await hand.up(0);
    },
  };
  return hand;
}

import type { ToggleSpec } from '../../desk/spec.ts';
import { STALE_MS, type Binding, type BindingOptions } from './binding.ts';
import { createLamp } from './feedback.ts';
import { TOP } from './messages.ts';

export function bindButton(spec: ToggleSpec, options: BindingOptions): Binding {
  const { mapping, mixer, timing, mayWrite, send } = options;
  const { address, latching } = mapping;
  const lit = spec.inverted ? 0 : 1;
  const lamp = createLamp();
  let shown: boolean | undefined;

  function isLit(): boolean | undefined {
    const value = mixer.read(address);
    return value === undefined ? undefined : value === lit;
  }

  function follow(): void {
    const now = isLit();
    if (!mapping.feedback || now === undefined || now === shown) return;
    shown = now;
    lamp.show(now, timing.now());
    send(now ? TOP : 0);
  }

  return {
    follow,
    hear({ type, value, at }) {
      const isDown = type === 'note' ? value > 0 : value > TOP / 2;
      if (lamp.isEcho(isDown, at) || (!isDown && !latching)) return;
      const was = isLit();
      const wanted = latching ? isDown : !was;
      if (latching) shown = isDown;
      if (mayWrite() && was !== undefined && wanted !== was && timing.now() - at < STALE_MS)
        mixer.set(address, wanted ? lit : 1 - lit);
      follow();
    },
    end: () => undefined,
  };
}

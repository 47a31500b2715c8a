import type { StepSpeed } from '../ranged/index.ts';

type Modifiers = Pick<KeyboardEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

export function speedOf({ shiftKey, ctrlKey, metaKey, altKey }: Modifiers): StepSpeed {
  if (ctrlKey || metaKey || altKey) return 'fine';
  return shiftKey ? 'fast' : 'normal';
}

import { useCallback } from 'react';
import { equaliserOf, type Equaliser } from '../../../desk/equaliser.ts';
import type { Strip } from '../../../desk/family.ts';
import type { Read } from '../../../desk/spec.ts';
import { useFamily } from '../../../store/context.ts';
import { useModel } from '../../parameters/useModel.ts';

export function useEqualiser(strip: Strip): Equaliser | undefined {
  const family = useFamily();
  return useModel(useCallback((read: Read) => equaliserOf(family, strip, read), [family, strip]));
}

import { useState, type ReactElement } from 'react';
import { Button, Dialog } from '../../controls/index.ts';
import { EFFECTS } from '../../desk/effects/catalogue/index.ts';
import { formatValue } from '../../desk/values.ts';
import { useParameter } from '../parameters/useParameter.ts';
import styles from './Effects.module.css';

/** The types that this slot can hold, by category. Choosing one asks first, as the type's row demands. */
export function TypeChoice({ address }: { address: string }): ReactElement {
  const { spec, value, title, disabled, set } = useParameter(address);
  const [isOpen, setOpen] = useState(false);
  const tokens = spec.kind === 'choice' ? spec.options.map(({ token }) => token) : [];
  const offered = EFFECTS.map((effect) => ({ ...effect, index: tokens.indexOf(effect.token) })).filter(
    ({ index }) => index >= 0,
  );
  function choose(index: number): void {
    setOpen(false);
    if (index !== value) set(index);
  }
  return (
    <>
      <Button
        address={address}
        label={`Change type: ${title} is ${value === undefined ? 'unknown' : formatValue(spec, value)}`}
        disabled={disabled || value === undefined}
        onClick={() => setOpen(true)}
      >
        Change type…
      </Button>
      {isOpen && (
        <Dialog title={title} className={styles.types} onClose={() => setOpen(false)}>
          {[...new Set(offered.map(({ category }) => category))].map((category) => (
            <div key={category} role="group" aria-label={category} className={styles.category}>
              <h3>{category}</h3>
              {offered
                .filter((effect) => effect.category === category)
                .map(({ name, index }) => (
                  <Button
                    key={index}
                    tone={index === value ? 'primary' : 'plain'}
                    aria-current={index === value}
                    data-autofocus={index === value ? '' : undefined}
                    onClick={() => choose(index)}
                  >
                    {name}
                  </Button>
                ))}
            </div>
          ))}
        </Dialog>
      )}
    </>
  );
}

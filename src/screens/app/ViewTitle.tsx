import type { ReactElement } from 'react';

/** Names the view in the browser's tab and history, and to a screen reader. Render one at a time. */
export function ViewTitle({ text }: { text: string }): ReactElement {
  return <title>{`${text} – Faderwire`}</title>;
}

import type { ReactElement } from 'react';
import { Button } from '../../controls/index.ts';
import { useMixer } from '../../store/context.ts';
import { reloadPage } from './updates.ts';

export function ReloadButton({ children }: { children: string }): ReactElement {
  const { notify } = useMixer();
  async function reload(): Promise<void> {
    if (!(await reloadPage())) notify('No reply from the relay. Check the Wi-Fi, and try again.', 'warning');
  }
  return (
    <Button tone="primary" onClick={() => void reload()}>
      {children}
    </Button>
  );
}

import { useCallback, useEffect, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Confirm } from '../../controls/index.ts';
import { joinRelay, type Offer } from '../../store/admission.ts';
import { useMixer, useMixerState } from '../../store/context.ts';
import { secretIn, type JoinAnswer } from '../../wire/access-calls.ts';
import { usePath } from '../app/route.ts';
import { JoinScreen } from './JoinScreen.tsx';

/** Shows its children to a device that has joined and the way in to any other, and takes up invitation links. */
export function Gate({ children }: { children: ReactNode }): ReactElement {
  const mixer = useMixer();
  const path = usePath();
  const isUnjoined = useMixerState((state) => state.relay === 'unjoined');
  const [problem, setProblem] = useState<string>();
  const [conflict, setConflict] = useState<NonNullable<JoinAnswer['conflict']> & { offer: Offer }>();

  const join = useCallback(
    (offer: Offer): Promise<void> =>
      joinRelay(offer).then((answer) => {
        const { relay } = mixer.store.getState();
        setProblem(answer.ok || relay === 'connected' ? undefined : answer.reason);
        if (!answer.ok) return mixer.notify(answer.reason, 'warning');
        if (answer.value.conflict) return setConflict({ ...answer.value.conflict, offer });
        if (relay !== 'connected') mixer.store.setState({ relay: 'connecting', notices: [] });
        mixer.wake();
      }),
    [mixer],
  );

  useEffect(() => {
    const secret = secretIn(path);
    if (secret === undefined || !location.hash.includes(secret)) return;
    // The entry is replaced, so that neither Back nor a home-screen icon keeps the secret.
    location.replace('#/');
    void join({ secret });
  }, [path, join]);

  if (isUnjoined) return <JoinScreen problem={problem} onJoin={(code) => join({ code })} />;
  return (
    <>
      {children}
      {conflict && (
        <Confirm
          title={`Join as ${conflict.offered}?`}
          confirmLabel="Join"
          onCancel={() => setConflict(undefined)}
          onConfirm={() => {
            setConflict(undefined);
            void join({ ...conflict.offer, replace: true });
          }}
        >
          This device will no longer be {conflict.current}.
        </Confirm>
      )}
    </>
  );
}

import type { ReactElement } from 'react';
import { Confirm } from '../../controls/index.ts';
import { useLocked, useMixer, useMixerState } from '../../store/context.ts';

export function QuestionDialog(): ReactElement | null {
  const { ask } = useMixer();
  const question = useMixerState((state) => state.question);
  const locked = useLocked();
  if (!question) return null;
  const confirm = (): void => {
    ask(undefined);
    question.onConfirm();
  };
  return (
    <Confirm
      key={question.title}
      title={question.title}
      confirmLabel={question.confirmLabel}
      disabled={locked}
      onConfirm={confirm}
      onCancel={() => ask(undefined)}
    >
      {question.text}
    </Confirm>
  );
}

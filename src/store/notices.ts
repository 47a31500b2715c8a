import type { StoreApi } from 'zustand/vanilla';
import type { MixerState, Notice } from './state.ts';

export interface Notices {
  notify(text: string, tone?: Notice['tone'], topic?: string): void;
  dismiss(id: number): void;
}

const MOST_NOTICES = 3;
const SHOWN_MS = { info: 3500, warning: 8000 };

export function createNotices(store: StoreApi<MixerState>): Notices {
  let lastId = 0;
  const dismiss = (id: number): void =>
    store.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
  return {
    dismiss,
    notify(text, tone = 'info', topic = text) {
      const id = ++lastId;
      store.setState(({ notices }) => ({
        notices: [...notices.filter((each) => each.topic !== topic), { id, topic, text, tone }].slice(
          -MOST_NOTICES,
        ),
      }));
      setTimeout(() => dismiss(id), SHOWN_MS[tone]);
    },
  };
}

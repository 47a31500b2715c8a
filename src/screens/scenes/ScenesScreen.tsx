import type { ReactElement } from 'react';
import { useFamily, useMixerState } from '../../store/context.ts';
import type { ViewProps } from '../app/views.tsx';
import styles from './Scenes.module.css';
import { SlotBoard } from './SlotBoard.tsx';

export function ScenesScreen({ rest }: ViewProps): ReactElement {
  const { lists } = useFamily();
  const desk = useMixerState((state) => state.status?.address);
  const list = lists.find(({ id }) => rest === `/${id}`) ?? lists[0];
  return (
    <div className={styles.screen}>
      <nav className={styles.tabs} aria-label="Lists">
        {lists.map(({ id, title }) => (
          <a key={id} href={`#/scenes/${id}`} aria-current={id === list?.id ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {list && <SlotBoard key={`${desk} ${list.id}`} list={list} />}
    </div>
  );
}

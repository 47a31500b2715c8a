import { useState } from 'react';
import type { ReactElement } from 'react';
import { Icon, Toggle } from '../../controls/index.ts';
import { patchPages } from '../../desk/patch-pages.ts';
import { useEngineerLocked, useFamily } from '../../store/context.ts';
import type { ViewProps } from '../app/views.tsx';
import { InputList } from './InputList.tsx';
import { PatchPageView } from './PatchPageView.tsx';
import styles from './Routing.module.css';

const reveal = (tab: HTMLElement | null): void =>
  void tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

export function RoutingScreen({ rest }: ViewProps): ReactElement {
  const pages = patchPages(useFamily());
  const page = pages.find(({ id }) => rest === `/${id}`);
  const isBarred = useEngineerLocked();
  const [isEditing, setEditing] = useState(false);
  if (isBarred && isEditing) setEditing(false);
  return (
    <div className={styles.screen} data-editing={isEditing}>
      <div className={styles.bar}>
        <nav className={styles.tabs} aria-label="Routing pages">
          <a href="#/routing" aria-current={page ? undefined : 'page'}>
            Overview
          </a>
          {pages.map(({ id, label }) => (
            <a
              key={id}
              ref={id === page?.id ? reveal : undefined}
              href={`#/routing/${id}`}
              aria-current={id === page?.id ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
        <Toggle
          className={styles.lock}
          label="Edit routing"
          tone="danger"
          pressed={isEditing}
          disabled={isBarred}
          onChange={setEditing}
        >
          <Icon name={isEditing ? 'warning' : 'lock'} /> Edit
        </Toggle>
      </div>
      {page ? <PatchPageView key={page.id} page={page} isEditing={isEditing} /> : <InputList />}
    </div>
  );
}

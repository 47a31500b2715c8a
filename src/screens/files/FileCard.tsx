import { useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../../controls/index.ts';
import { describeFile, type SceneFile } from '../../desk/files/scene-file.ts';
import type { Parsed } from '../../desk/parsed.ts';
import { Panel } from '../parameters/Panel.tsx';
import styles from './Files.module.css';
import { counted } from './parts.ts';

const MOST_LISTED = 200;

function Summary({ file }: { file: SceneFile }): ReactElement {
  const { name, title, values, problems } = file;
  return (
    <>
      <p role="status">
        <b>{name}</b> {describeFile(file)}
        {title && ` “${title}”`}, {counted(values.size, 'value')}
      </p>
      {problems.length > 0 && (
        <>
          <p role="alert">With {counted(problems.length, 'bad line')}, it can be compared but not loaded.</p>
          <ul className={styles.problems} tabIndex={0} aria-label={`Bad lines of ${name}`}>
            {problems.slice(0, MOST_LISTED).map(({ line, reason }) => (
              <li key={line}>{`Line ${line}: ${reason}.`}</li>
            ))}
            {problems.length > MOST_LISTED && <li>And {problems.length - MOST_LISTED} more.</li>}
          </ul>
        </>
      )}
    </>
  );
}

interface FileCardProps {
  title: string;
  /** Shown while there is no file. */
  blank: string;
  pickLabel: string;
  scene: Parsed<SceneFile> | undefined;
  onPick(file: File): void;
  children?: ReactNode;
}

export function FileCard({ title, blank, pickLabel, scene, onPick, children }: FileCardProps): ReactElement {
  const inputRef = useRef<HTMLInputElement>(null);
  return (
    <Panel title={title}>
      <div className={styles.stack}>
        {!scene && <p>{blank}</p>}
        {scene && (scene.ok ? <Summary file={scene.value} /> : <p role="alert">{scene.reason}</p>)}
        <Button onClick={() => inputRef.current?.click()}>{pickLabel}</Button>
        {/* No `accept`: iOS greys out every file whose extension it does not know. */}
        <input
          ref={inputRef}
          type="file"
          hidden
          onChange={({ target }) => {
            const file = target.files?.[0];
            target.value = '';
            if (file) onPick(file);
          }}
        />
        {children}
      </div>
    </Panel>
  );
}

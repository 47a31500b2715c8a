import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button, Select } from '../../controls/index.ts';
import { differences, unmodelledDifferences } from '../../desk/files/differences.ts';
import { placePreset } from '../../desk/files/preset.ts';
import { describeFile, quoteName, readerOf, type SceneFile } from '../../desk/files/scene-file.ts';
import { stripTitle } from '../../desk/names.ts';
import { useFamily, useMixerState } from '../../store/context.ts';
import { chosen } from './chosen.ts';
import { Comparison } from './Comparison.tsx';
import { FileCard } from './FileCard.tsx';
import styles from './Files.module.css';
import { OpenInSimulator } from './OpenInSimulator.tsx';
import { counted } from './parts.ts';
import { SaveCard } from './SaveCard.tsx';
import { useDeskRead } from './useDeskRead.ts';
import { useSceneFile } from './useSceneFile.ts';

function Blank({ title, children }: { title: string; children: string }): ReactElement {
  return (
    <p className={styles.empty} role="status">
      <b>{title}</b> {children}
    </p>
  );
}

function Misfit({ file, other }: { file: SceneFile; other: string }): ReactElement {
  return (
    <Blank title="Nothing to compare">{`${quoteName(file.name)} is an ${describeFile(file)}, which does not fit an ${other}.`}</Blank>
  );
}

function AgainstDesk({ file, mayApply }: { file: SceneFile; mayApply: boolean }): ReactElement {
  const family = useFamily();
  const read = useDeskRead();
  const isRead = useMixerState((state) => state.status?.link === 'online');
  const [root, setRoot] = useState('');
  const strip = family.strips.get(root);
  const isPreset = file.kind === 'channel';
  const { found, lacking } = useMemo(() => {
    const placed = isPreset ? strip && placePreset(file, strip, read) : { ...file, lacking: [] };
    return { found: placed && differences(family, read, placed), lacking: placed?.lacking ?? [] };
  }, [family, file, isPreset, read, strip]);
  if (file.family !== family) return <Misfit file={file} other={family.name} />;
  const kept = file.unmodelled.length;
  return (
    <Comparison
      family={family}
      title={`From the desk to ${file.name}`}
      differences={found}
      read={read}
      applyAs={mayApply ? file.name + (strip ? ` on ${strip.short}` : '') : undefined}
      remarks={[
        ...(isRead ? [] : ['The desk has not been read in full, so differences may be missing.']),
        ...lacking,
        ...(kept > 0
          ? [`Not compared or applied: ${counted(kept, 'line')} that Faderwire has no controls for.`]
          : []),
      ]}
    >
      {isPreset && (
        <Select
          label="Strip for the preset"
          caption="Strip for the preset"
          className={styles.strip}
          value={root}
          options={[
            { value: '', label: 'Choose a strip' },
            ...[...family.strips.values()].map((each) => ({
              value: each.root,
              label: stripTitle(each, read),
            })),
          ]}
          onChange={setRoot}
        />
      )}
    </Comparison>
  );
}

function AgainstFile({ file, other }: { file: SceneFile; other: SceneFile }): ReactElement {
  const { family } = other;
  const found = useMemo(() => {
    const placed = file.strip && other.strip ? placePreset(file, other.strip, readerOf(other)) : file;
    // The headamp of a preset is the same stand-in on both sides.
    return differences(family, other, file.strip === other.strip ? file : placed);
  }, [family, file, other]);
  if (file.family !== family || !file.strip !== !other.strip)
    return <Misfit file={file} other={describeFile(other)} />;
  return (
    <Comparison
      family={family}
      title={`From ${other.name} to ${file.name}`}
      differences={found}
      lines={unmodelledDifferences(other, file)}
      read={readerOf(other)}
      applyAs={undefined}
      remarks={['Only what both files hold is compared.']}
    />
  );
}

export function FilesScreen(): ReactElement {
  const family = useFamily();
  const { first, second } = useStore(chosen);
  const scene = useSceneFile(first, family);
  const other = useSceneFile(second, family);
  const isEngineer = useMixerState((state) => state.grant?.role === 'engineer');
  const isDemo = useMixerState((state) => state.status?.demo);
  const file = scene?.ok ? scene.value : undefined;
  const mayLoad = isEngineer && file?.problems.length === 0;
  return (
    <div className={styles.screen}>
      <div className={styles.side}>
        <FileCard
          title="File"
          blank="A scene (.scn), snippet (.snp) or channel preset (.chn)."
          pickLabel={first ? 'Choose another file' : 'Choose a file'}
          scene={scene}
          onPick={(picked) => chosen.setState({ first: picked, isDropped: false })}
        >
          {mayLoad && isDemo && <OpenInSimulator file={file} />}
        </FileCard>
        {file && (
          <FileCard
            title="Compared with"
            blank="The desk, as it is now."
            pickLabel="Compare with a file"
            scene={other}
            onPick={(picked) => chosen.setState({ second: picked })}
          >
            {second && (
              <Button onClick={() => chosen.setState({ second: undefined })}>Compare with the desk</Button>
            )}
          </FileCard>
        )}
        {isEngineer && <SaveCard />}
      </div>
      {file && !second && <AgainstDesk file={file} mayApply={mayLoad} />}
      {file && other?.ok && <AgainstFile file={file} other={other.value} />}
      {!file && (
        <Blank title="Choose a file, or drop one anywhere">
          You see what it would change first. Nothing reaches the desk until you apply it.
        </Blank>
      )}
    </div>
  );
}

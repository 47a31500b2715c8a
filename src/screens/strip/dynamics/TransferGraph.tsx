import { useCallback } from 'react';
import type { ReactElement } from 'react';
import type { Point } from '../../../controls/graph-path.ts';
import { Graph, type GraphCurve, type GraphHandle } from '../../../controls/Graph.tsx';
import type { Family, Strip } from '../../../desk/family.ts';
import { stripTitle } from '../../../desk/names.ts';
import type { Read } from '../../../desk/spec.ts';
import { compressorOf, compressorOutput, gateOf, gateOutput } from '../../../desk/transfer.ts';
import { useFamily, useEngineerLocked, useMixer } from '../../../store/context.ts';
import { parameterGrip } from '../../parameters/parameter-grip.ts';
import { useModel } from '../../parameters/useModel.ts';
import { LiveLevel } from './LiveLevel.tsx';

export type DynamicsBlock = 'gate' | 'dyn';

export interface Transfer {
  readonly on: boolean;
  readonly threshold: number;
  output(input: number): number;
}

/** Each graph reaches down to its lowest threshold. */
const BLOCKS = { gate: { name: 'gate', span: 80 }, dyn: { name: 'compressor', span: 60 } };
const POINTS_PER_DB = 4;

function transferOf(family: Family, root: string, block: DynamicsBlock, read: Read): Transfer | undefined {
  const switched = read(`${root}/${block}/on`);
  if (switched === undefined) return undefined;
  const on = switched === 1;
  if (block === 'gate') {
    const gate = gateOf(family, root, read);
    return gate && { on, threshold: gate.threshold, output: (input) => gateOutput(gate, input) };
  }
  const compressor = compressorOf(family, root, read);
  return (
    compressor && {
      on,
      threshold: compressor.threshold,
      output: (input) => compressorOutput(compressor, input),
    }
  );
}

export function TransferGraph({ strip, block }: { strip: Strip; block: DynamicsBlock }): ReactElement {
  const mixer = useMixer();
  const family = useFamily();
  const locked = useEngineerLocked();
  const { root } = strip;
  const transfer = useModel(
    useCallback((read: Read) => transferOf(family, root, block, read), [family, root, block]),
  );
  const { name, span } = BLOCKS[block];
  const coefOf = (db: number): number => 1 + db / span;
  const lines = Array.from({ length: span / 10 + 1 }, (_, index) => ({
    at: coefOf(-10 * index),
    label: String(-10 * index),
  }));

  const curves: GraphCurve[] = [];
  const handles: GraphHandle[] = [];
  if (transfer) {
    const { on, threshold, output } = transfer;
    // A point on either side of the threshold keeps a gate's edge upright.
    const points = Array.from(
      { length: span * POINTS_PER_DB + 1 },
      (_, index) => index / POINTS_PER_DB - span,
    )
      .concat(threshold - 1e-6, threshold + 1e-6)
      .sort((a, b) => a - b)
      .map((input): Point => [coefOf(input), coefOf(output(input))]);
    curves.push(
      {
        id: 'unity',
        look: 'part',
        color: 'var(--line-strong)',
        points: [
          [0, 0],
          [1, 1],
        ],
      },
      on ? { id: 'transfer', look: 'main', points, fillTo: 0 } : { id: 'transfer', look: 'idle', points },
    );
    const x = { address: `${root}/${block}/thr`, after: (db: number, dx: number) => db + dx * span };
    handles.push({
      id: 'threshold',
      text: 'T',
      x: coefOf(threshold),
      y: Math.min(1, Math.max(0, coefOf(output(threshold)))),
      idle: !on,
      grip: locked
        ? undefined
        : () => parameterGrip(mixer, `${stripTitle(strip, mixer.read, true)} ${name} threshold`, { x }),
    });
  }
  return (
    <Graph
      label={`${strip.label} ${name} curve`}
      columns={lines}
      rows={lines}
      curves={curves}
      handles={handles}
    >
      <LiveLevel strip={strip} block={block} span={span} />
    </Graph>
  );
}

import { createBallistics } from './ballistics.ts';
import { brushesOf, type Box, type Brush, type MeterShape, type Palette } from './painter.ts';

type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** A canvas and its meters, in device pixels. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  readonly palette: Palette;
  readonly meters: readonly { readonly box: Box; readonly shape: MeterShape }[];
}

export type Order =
  | { readonly kind: 'open'; readonly id: number; readonly canvas: Canvas }
  | { readonly kind: 'layout'; readonly id: number; readonly layout: Layout }
  | { readonly kind: 'close'; readonly id: number }
  | { readonly kind: 'frame'; readonly frame: Float32Array | undefined };

/** Every meter canvas of a page. It takes orders as data, so that it can live in a worker. */
export function createBoard(): (order: Order) => void {
  const ballistics = createBallistics();
  const layers = new Map<number, { readonly canvas: Canvas; brushes: Brush[] }>();

  function lay(canvas: Canvas, { width, height, scale, palette, meters }: Layout): Brush[] {
    // Setting the size also clears it.
    Object.assign(canvas, { width, height });
    const context = (canvas as OffscreenCanvas).getContext('2d');
    if (!context) return [];
    return meters.flatMap(({ box, shape }) => brushesOf({ context, palette, scale }, box, shape));
  }

  return (order) => {
    if (order.kind === 'open') layers.set(order.id, { canvas: order.canvas, brushes: [] });
    else if (order.kind === 'frame') ballistics.take(order.frame, performance.now());
    else {
      const layer = layers.get(order.id);
      if (!layer) return;
      if (order.kind === 'layout') layer.brushes = lay(layer.canvas, order.layout);
      else {
        // Its pixels are freed now, not whenever the worker next collects garbage.
        Object.assign(layer.canvas, { width: 1, height: 1 });
        layers.delete(order.id);
      }
    }
    for (const { brushes } of layers.values()) for (const brush of brushes) brush(ballistics);
  };
}

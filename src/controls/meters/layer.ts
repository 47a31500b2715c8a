import type { Layout } from './board.ts';
import { order } from './display.ts';
import { INKS, type MeterShape, type Palette } from './painter.ts';

/** One canvas laid over several meters' boxes. It reads the page's layout only when that may have changed. */
export interface Layer {
  /** Puts the canvas in this element. Returns the way to take it out. */
  mount(anchor: HTMLElement): () => void;
  /** Draws a meter in this element's box. Returns the way to stop. */
  add(element: HTMLElement, shape: MeterShape): () => void;
  /** Meters may have moved without changing size. */
  moved(): void;
}

// Within what tablets allow a canvas. A longer row is drawn coarser.
const MOST_PIXELS = 12_000_000;
const LONGEST_SIDE = 8192;

let lastId = 0;

function paletteOf(element: HTMLElement): Palette {
  const style = getComputedStyle(element);
  return Object.fromEntries(
    INKS.map((ink) => [ink, style.getPropertyValue(`--meter-${ink}`).trim()]),
  ) as Palette;
}

function fit(canvas: HTMLCanvasElement, anchor: HTMLElement, shapes: Map<HTMLElement, MeterShape>): Layout {
  const placed = [...shapes]
    .map(([element, shape]) => ({ rect: element.getBoundingClientRect(), shape }))
    .filter(({ rect }) => rect.width > 0 && rect.height > 0);
  const origin = anchor.getBoundingClientRect();
  const rects = placed.length > 0 ? placed.map(({ rect }) => rect) : [origin];
  const left = Math.floor(Math.min(...rects.map((rect) => rect.left)));
  const top = Math.floor(Math.min(...rects.map((rect) => rect.top)));
  const width = Math.max(1, Math.ceil(Math.max(...rects.map((rect) => rect.right))) - left);
  const height = Math.max(1, Math.ceil(Math.max(...rects.map((rect) => rect.bottom))) - top);
  const scale = Math.min(
    devicePixelRatio,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const pixels = (length: number): number => Math.round(length * scale);
  const palette = paletteOf(anchor);
  canvas.style.cssText = `left:${left - origin.left}px;top:${top - origin.top}px;width:${width}px;height:${height}px`;
  const meters = placed.map(({ rect, shape }) => ({
    shape,
    box: {
      x: pixels(rect.left - left),
      y: pixels(rect.top - top),
      width: pixels(rect.width),
      height: pixels(rect.height),
    },
  }));
  return { width: pixels(width), height: pixels(height), scale, palette, meters };
}

export function createLayer(): Layer {
  const shapes = new Map<HTMLElement, MeterShape>();
  let mounted: { id: number; canvas: HTMLCanvasElement; anchor: HTMLElement; laid?: string } | undefined;
  let frame: number | undefined;

  function measure(): void {
    if (!mounted) return;
    const layout = fit(mounted.canvas, mounted.anchor, shapes);
    const laid = JSON.stringify(layout);
    if (laid !== mounted.laid) order({ kind: 'layout', id: mounted.id, layout });
    mounted.laid = laid;
  }

  function moved(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      measure();
    });
  }

  const sizes = new ResizeObserver(measure);
  return {
    moved,
    add(element, shape) {
      shapes.set(element, shape);
      sizes.observe(element);
      return () => {
        shapes.delete(element);
        sizes.unobserve(element);
        moved();
      };
    },
    mount(anchor) {
      const id = ++lastId;
      const canvas = anchor.appendChild(document.createElement('canvas'));
      const parent = anchor.parentElement ?? anchor;
      const theme = new MutationObserver(moved);
      mounted = { id, canvas, anchor };
      order({ kind: 'open', id, canvas });
      sizes.observe(parent);
      theme.observe(document.documentElement, { attributes: true });
      // Zooming changes the pixel ratio and perhaps no size.
      addEventListener('resize', moved);
      return () => {
        mounted = undefined;
        removeEventListener('resize', moved);
        theme.disconnect();
        sizes.unobserve(parent);
        canvas.remove();
        order({ kind: 'close', id });
      };
    },
  };
}

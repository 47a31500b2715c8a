// The page's one board: in a worker where the browser can draw there, otherwise on the main thread.
import { createBoard, type Order } from './board.ts';

let obey: ((order: Order) => void) | undefined;
// A canvas cannot be taken back from a worker, so orders wait until it has proved that it runs.
let waiting: Order[] | undefined;

function settle(worker?: Worker): void {
  if (obey) return;
  obey = worker ? (order) => post(worker, order) : createBoard();
  waiting?.splice(0).forEach(obey);
}

function post(worker: Worker, order: Order): void {
  if (order.kind !== 'open') return worker.postMessage(order);
  const canvas = (order.canvas as HTMLCanvasElement).transferControlToOffscreen();
  worker.postMessage({ ...order, canvas }, [canvas]);
}

function start(): void {
  if (typeof Worker === 'undefined' || !('transferControlToOffscreen' in HTMLCanvasElement.prototype))
    return settle();
  try {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data: canDraw }: MessageEvent<boolean>) => settle(canDraw ? worker : undefined);
    worker.onerror = (event) => {
      event.preventDefault();
      settle();
    };
  } catch {
    settle();
  }
}

export function order(next: Order): void {
  if (!waiting) {
    waiting = [];
    start();
  }
  if (obey) obey(next);
  else if (next.kind !== 'frame') waiting.push(next);
}

/** Moves every meter on the page: dB values, NaN where there is none. Undefined blanks them. */
export const showMeterFrame = (frame: Float32Array | undefined): void => order({ kind: 'frame', frame });

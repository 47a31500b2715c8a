import { createBoard, type Order } from './board.ts';

const obey = createBoard();
addEventListener('message', ({ data }: MessageEvent<Order>) => obey(data));
// Some browsers have an OffscreenCanvas for WebGL only.
postMessage(new OffscreenCanvas(1, 1).getContext('2d') !== null);

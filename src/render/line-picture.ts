import { isOnInterface } from '../runtime/frame';
import { arrows } from './overlays/arrows';
import { coatedInterface, secondInterface, traceInterface } from './overlays/interface';
import { walls } from './overlays/walls';
import type { Color } from './palette';
import type { Pen } from './pen';
import type { Sheet } from './picture';
import { halvesOf, type Scene } from './scene';
import { solidOutlines } from './solid-outlines';

export const cssColor = (color: Color, opacity = 1): string =>
  `rgb(${color.map((channel) => Math.round(255 * channel)).join(' ')} / ${opacity})`;

function fillSolids(context: CanvasRenderingContext2D, scene: Scene, color: Color): void {
  const { x0, y0, h } = scene.frame.grid;
  const path = new Path2D();
  for (const loop of solidOutlines(scene.frame)) {
    for (const half of halvesOf(scene)) {
      loop.forEach(([i, j], n) => {
        const { x, y } = scene.camera.toScreen([half * (x0 + i * h), y0 + j * h]);
        path[n === 0 ? 'moveTo' : 'lineTo'](x, y);
      });
      path.closePath();
    }
  }
  context.fillStyle = cssColor(color);
  context.fill(path, 'evenodd');
}

/** What can be shown without WebGL: the sides, the solids, the interface and the overlays, but no field that fills the plane. */
export function drawLines(canvas: HTMLCanvasElement, { width, height, pixelRatio, palette, panes }: Sheet): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  [canvas.width, canvas.height] = [width * pixelRatio, height * pixelRatio];
  context.fillStyle = cssColor(palette.backdrop);
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.lineCap = 'round';
  const pen: Pen = {
    line(from, to, ink) {
      context.strokeStyle = cssColor(ink.color, ink.opacity);
      context.lineWidth = ink.width * palette.weight;
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.lineTo(to.x + 1e-3, to.y);
      context.stroke();
    },
  };
  for (const { scene: full, corner } of panes.toReversed()) {
    const scene = { ...full, frame: { ...full.frame, request: { ...full.frame.request, field: 'phase' as const } } };
    context.save();
    context.setTransform(pixelRatio, 0, 0, pixelRatio, corner.x * pixelRatio, corner.y * pixelRatio);
    context.beginPath();
    context.rect(0, 0, scene.camera.viewport.width, scene.camera.viewport.height);
    context.clip();
    context.fill();
    traceInterface(pen, scene, { color: palette.interface, width: 1.8 });
    if (isOnInterface(full.frame.request.field)) coatedInterface(pen, full, palette);
    if (scene.frame.hasSolids) fillSolids(context, scene, palette.wall);
    for (const overlay of [walls, arrows, secondInterface, ...(scene.overlays ?? [])]) overlay(pen, scene, palette);
    context.restore();
  }
}

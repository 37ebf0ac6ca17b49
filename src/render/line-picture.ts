import { arrows } from './overlays/arrows';
import { secondInterface, traceInterface } from './overlays/interface';
import { walls } from './overlays/walls';
import type { Color } from './palette';
import type { Pen } from './pen';
import type { Sheet } from './picture';

export const cssColor = (color: Color, opacity = 1): string =>
  `rgb(${color.map((channel) => Math.round(255 * channel)).join(' ')} / ${opacity})`;

/** What can be shown without WebGL: the sides, the interface and the overlays, but no field. */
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
    for (const overlay of [walls, arrows, secondInterface, ...(scene.overlays ?? [])]) overlay(pen, scene, palette);
    context.restore();
  }
}

import type { ScreenPoint } from '../../render/camera';
import { tryEdit } from '../actions/edit';
import { endRehearsal, rehearse } from '../actions/rehearsal';
import { beginMeasure } from '../measure/gesture';
import { useCase } from '../state/case-store';
import { isExploring } from '../state/exploring';
import { client } from '../state/solver';
import { currentCamera, useStage, type Tool } from '../state/stage-store';
import { beginHeatStroke, beginStroke } from './brush';
import { beginDrop } from './drop';
import { CLICK_PIXELS, pixelsBetween, type Gesture, type Press } from './gesture';
import { probeNear, probeUnder } from './probe';
import { beginSelect } from './select';

/** A tool that makes no gesture of a press leaves it to pan the picture. */
const tools: Record<Tool, (press: Press) => Gesture | undefined> = {
  select: beginSelect,
  drop: beginDrop,
  brush: (press) => beginStroke(press, false),
  eraser: (press) => beginStroke(press, true),
  hot: (press) => beginHeatStroke(press, 'hot'),
  cold: (press) => beginHeatStroke(press, 'cold'),
  measure: beginMeasure,
  pan: () => undefined,
};

const PEN_ERASER_BUTTON = 5;
const REACH_PIXELS = { finger: 20, other: 10 };

function toolFor({ button }: PointerEvent): Tool {
  if (button === PEN_ERASER_BUTTON) return 'eraser';
  return button === 0 ? useStage.getState().tool : 'pan';
}

/** The middle of the pointers, and how far apart the first two are. */
function grip(pointers: Map<number, ScreenPoint>): { middle: ScreenPoint; spread: number } {
  const [a, b = a] = pointers.values();
  return { middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, spread: Math.max(1, pixelsBetween(a, b)) };
}

/** Turns mouse, pen and touch on `surface` into gestures: one pointer uses the tool, two pan and zoom. */
export function listenToPointers(surface: HTMLElement, signal: AbortSignal): void {
  const pointers = new Map<number, ScreenPoint>();
  let active: { gesture: Gesture; pointerType: string; held: Promise<unknown> } | undefined;
  /** Where a lone pointer went down, for as long as it might be a tap. */
  let tap: ScreenPoint | undefined;

  const locate = ({ clientX, clientY }: MouseEvent): ScreenPoint => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  async function end(keep: boolean): Promise<void> {
    if (!active) return;
    const { gesture, held } = active;
    active = undefined;
    await held;
    const edit = keep ? gesture.edit() : undefined;
    if (edit) gesture.finish?.();
    await Promise.all([edit && tryEdit(edit), endRehearsal()]);
    void client.host.release();
    if (!active) useStage.setState({ sketch: undefined, adjustment: undefined });
  }

  function drag(gesture: Gesture, to: ScreenPoint): void {
    gesture.move(to);
    if (!isExploring(useCase.getState().spec.view)) return;
    void rehearse(() => (active?.gesture === gesture ? gesture.edit() : undefined));
  }

  function down(event: PointerEvent): void {
    // A palm may rest on the screen while a pen draws.
    if (active?.pointerType === 'pen' && event.pointerType === 'touch') return;
    surface.setPointerCapture(event.pointerId);
    const at = locate(event);
    pointers.set(event.pointerId, at);
    tap = pointers.size === 1 ? at : undefined;
    if (pointers.size > 1) return void end(false);
    const { pointerType } = event;
    const press = {
      at,
      camera: currentCamera(),
      spec: useCase.getState().current,
      reach: pointerType === 'touch' ? REACH_PIXELS.finger : REACH_PIXELS.other,
    };
    const gesture = tools[toolFor(event)](press);
    if (gesture) active = { gesture, pointerType, held: client.host.hold() };
  }

  function move(event: PointerEvent): void {
    const at = locate(event);
    if (pointers.has(event.pointerId)) {
      const before = grip(pointers);
      const after = grip(pointers.set(event.pointerId, at));
      if (active) drag(active.gesture, at);
      else
        useStage.setState({ pose: currentCamera().moved(after.spread / before.spread, before.middle, after.middle) });
      if (tap && pixelsBetween(tap, at) > 2 * CLICK_PIXELS) {
        tap = undefined;
        useStage.setState({ probe: undefined });
      }
    } else if (event.pointerType !== 'touch') probeUnder(at);
    if (event.pointerType !== 'touch') useStage.setState({ hover: currentCamera().toWorld(at) });
  }

  function up(event: PointerEvent): void {
    if (!pointers.delete(event.pointerId)) return;
    if (tap && event.pointerType === 'touch') probeNear(tap, REACH_PIXELS.finger);
    void end(event.type === 'pointerup');
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    if (active) return;
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
    // A pinch on a trackpad arrives as small turns of the wheel with Control held.
    const factor = Math.exp(-Math.max(-0.4, Math.min(0.4, pixels * (event.ctrlKey ? 0.01 : 0.002))));
    useStage.setState({ pose: currentCamera().moved(factor, locate(event)) });
  }

  function escape({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !active) return;
    pointers.clear();
    void end(false);
  }

  surface.addEventListener('pointerdown', down, { signal });
  surface.addEventListener('pointermove', move, { signal });
  surface.addEventListener('pointerup', up, { signal });
  surface.addEventListener('pointercancel', up, { signal });
  surface.addEventListener('pointerleave', () => useStage.setState({ hover: undefined }), { signal });
  surface.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  surface.addEventListener('wheel', wheel, { signal, passive: false });
  addEventListener('keydown', escape, { signal });
}

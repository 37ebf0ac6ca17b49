import { caseAtStep } from '../../case/settings';
import { roundDown, steadyRange } from '../../render/color-scale';
import { summaryOf, type Frame, type FrameRequest, type FrameSummary } from '../../runtime/frame';
import { followSelection } from '../tools/selection';
import { useCase } from './case-store';
import { frameRequest } from './frame-request';
import { latestOnly } from './latest-only';
import { stepOf, useRun } from './run-store';
import { record } from './series-store';
import { client } from './solver';
import { useStage } from './stage-store';

let latest: Frame | undefined;

/** A round speed near `wanted`. The present one stays while it fits, so that arrows can be seen to grow. */
function steadySpeed(wanted: number, present: number): number {
  if (wanted < 1e-30) return 0;
  return wanted > 0.5 * present && wanted < 1.8 * present ? present : roundDown(1.5 * wanted);
}

/** Somewhat above the usual curvature. A flat interface takes its scale from the domain. */
function steadyCurvature({ highCurvature, grid }: FrameSummary, present: number): number {
  const wanted = 1.5 * Math.max(highCurvature, 2 / (grid.h * Math.max(grid.nx, grid.ny)));
  return wanted > 0.45 * present && wanted < 1.2 * present ? present : steadyRange([-wanted, wanted])[1];
}

function announce(summary: FrameSummary): void {
  const { request, range, temperatures, fastSpeed, measures } = summary;
  const before = useRun.getState();
  const continues = before.summary?.request.field === request.field && measures.step >= stepOf(before);
  useRun.setState({
    summary,
    range: steadyRange(range, continues && stepOf(before) > 0 ? before.range : undefined),
    temperatures: steadyRange(temperatures, continues && stepOf(before) > 0 ? before.temperatures : undefined),
    arrowSpeed: steadySpeed(fastSpeed, before.arrowSpeed),
    curvatureLimit: steadyCurvature(summary, before.curvatureLimit),
  });
  followSelection(before.summary);
  record(measures);
}

/** The newest frame. Whoever calls this must let go of any earlier one. */
export function latestFrame(): Frame | undefined {
  const frame = client.takeFrame();
  if (frame) announce(summaryOf((latest = frame)));
  return latest;
}

/** The frame that the stores describe. */
export const shownFrame = (): Frame | undefined => latest;

/** Keeps the worker's frames to what is shown, and the shown settings to the frame's step. */
export function followFrames(): void {
  let requested = '';
  const send = latestOnly((wanted: FrameRequest) => client.host.setRequest(wanted));
  const request = (): void => {
    const wanted = frameRequest();
    if (JSON.stringify(wanted) !== requested) void send(wanted);
    requested = JSON.stringify(wanted);
  };

  let source = useCase.getState().spec;
  let applied = 0;
  const settle = (): void => {
    const { spec } = useCase.getState();
    const step = stepOf(useRun.getState());
    const due = spec.events.filter((event) => event.type === 'set' && event.step <= step).length;
    if (spec === source && due === applied) return;
    [source, applied] = [spec, due];
    useCase.setState({ current: caseAtStep(spec, step) });
  };

  useCase.subscribe(request);
  useStage.subscribe(request);
  useCase.subscribe(settle);
  useRun.subscribe(settle);
  request();
}

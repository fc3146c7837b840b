import { type HeadedUnit, headsAbove } from '../departments';
import {
  type Case,
  covers,
  givenToFallback,
  givenToHead,
  headsFor,
  headsStage,
  isPending,
  newStep,
  whoApproved,
} from './chain';
import type { Step } from './tables';

const isFromChart = ({ origin }: Step): boolean => origin === 'chart';

/** A step whose named person can't take it returns to the chart if it came from there, or else goes to the fallback. */
function released(request: Case, step: Step): Step {
  return step.origin === 'reassigned' ? { ...step, origin: 'chart' } : givenToFallback(step, request.routing);
}

/** Matches each head to a step: their department's, else the one already assigned to them, else any unused one. */
function pairUp(units: HeadedUnit[], steps: Step[]): Map<HeadedUnit, Step> {
  const [pairs, spare] = [new Map<HeadedUnit, Step>(), new Set(steps)];
  const fits: ((step: Step, unit: HeadedUnit) => boolean)[] = [
    (step, unit) => step.departmentId === unit.id,
    (step, unit) => step.approverId === unit.head.id,
    () => true,
  ];
  for (const isFit of fits) {
    for (const unit of units.filter((candidate) => !pairs.has(candidate))) {
      const step = [...spare].find((candidate) => isFit(candidate, unit));
      if (step && spare.delete(step)) pairs.set(unit, step);
    }
  }
  return pairs;
}

/** A step that the chart no longer asks for stays: with its department's head, the next free one above, or the fallback. */
function kept(request: Case, step: Step, isFree: (personId: number) => boolean): Step {
  const { chart, requester, routing } = request;
  const unit = headsAbove(chart, requester.id, step.departmentId).find(({ head }) => isFree(head.id));
  if (unit) return givenToHead(step, unit);
  const hasLostDepartment = step.departmentId !== null && !chart.has(step.departmentId);
  return hasLostDepartment && step.approverId !== null && isFree(step.approverId)
    ? step
    : givenToFallback(step, routing);
}

/** Whether it ends the heads' stage: as the fallback's step, or that of a department that covers the amount. */
function endsHeads(request: Case, step: Step): boolean {
  if (!isFromChart(step) && step.origin !== 'reassigned') return false;
  const unit = request.chart.get(step.departmentId ?? 0);
  return unit ? covers(request, unit) : step.departmentId === null;
}

/** The fallback comes after the heads. */
function rankOf(step: Step): number {
  return isFromChart(step) && step.approverId === null ? headsStage + 0.5 : step.stage;
}

/**
 * Fits a round's steps to the organisation as it is now. It replaces people and may add steps, but takes none away, and
 * gives nobody two. `leaverIds` has the deactivated ones among the steps' people.
 */
export function reroute(request: Case, steps: Step[], leaverIds: ReadonlySet<number>): Step[] {
  const done = steps.filter((step) => !isPending(step));
  const barred = new Set<number | null>([request.requester.id, ...leaverIds, ...whoApproved(done)]);
  const pending = steps
    .filter(isPending)
    .map((step) => (!isFromChart(step) && barred.has(step.approverId) ? released(request, step) : step));
  const settled = [...done, ...pending.filter((step) => !isFromChart(step))];
  const taken = new Set([...barred, ...settled.map(({ approverId }) => approverId)]);

  const { units, isCovered } = headsFor(request);
  const wanted = units.filter(
    (unit) => !taken.has(unit.head.id) && !settled.some(({ departmentId }) => departmentId === unit.id),
  );
  const pairs = pairUp(wanted, pending.filter(isFromChart));
  const planned = wanted.map((unit) => givenToHead(pairs.get(unit) ?? newStep({}), unit));
  for (const { head } of wanted) taken.add(head.id);

  // Every other step keeps its place behind the one that was before it.
  const successors = new Map(wanted.map((unit, index) => [pairs.get(unit), planned[index]]));
  let place = 0;
  for (const step of pending) {
    const successor = successors.get(step);
    if (successor) {
      place = planned.indexOf(successor) + 1;
      continue;
    }
    const staying = isFromChart(step) ? kept(request, step, (id) => !taken.has(id)) : step;
    taken.add(staying.approverId);
    planned.splice(place++, 0, staying);
  }

  if (!isCovered && ![...done, ...planned].some((step) => endsHeads(request, step)))
    planned.push(givenToFallback(newStep({}), request.routing));
  return [...done, ...planned.sort((a, b) => rankOf(a) - rankOf(b))];
}

import { organisationChanged } from '../department-tree';
import { rerouteOpenRounds } from './advance';

organisationChanged.listen(rerouteOpenRounds);

export { namedSteps } from './chain';
export {
  currentApproverOf,
  exceptionsOf,
  hasApproved,
  involves,
  recordsWaitingFor,
  recordsWithExceptions,
  requestersMetBy,
  waitsFor,
} from './conditions';
export { countStepsLeftTo, withSummaries } from './inbox';
export { addComment, requireRequest } from './interventions';
export { type ApprovalNotice, noticeRaised, stepSettled } from './notices';
export { presentApproval, previewChain } from './present';
export { notYourTurn } from './refusals';
export { type ApprovalType, registerType } from './registry';
export { reminderQueue, remindOfOverdueSteps, reviewStuckSteps } from './reminders';
export { reroute } from './reroute';
export { decide, notifyHandlers, openRound, type RoundAction } from './rounds';
export { defaultRoute } from './route-settings';
export { approvalHandlers } from './routes';
export { listRounds, markExceptions } from './store';
export {
  events as approvalEvents,
  type RecordKey,
  rounds as approvalRounds,
  routes as approvalRoutes,
  type Step,
  steps as approvalSteps,
} from './tables';
export { addToTimeline, audienceOf, deleteTimeline, notifyOutcome, referenceTo } from './timeline';

import { routesByFeature } from './features';

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export type Api = Intersection<(typeof routesByFeature)[keyof typeof routesByFeature]>;

export const routes: Api = Object.assign({}, ...Object.values(routesByFeature));

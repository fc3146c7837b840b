import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { Loaded } from '@/widgets/Loaded';
import { RouteForm } from './RouteForm';

export function RouteCards(): ReactElement {
  const routes = useApiQuery('GET /approval-routes', undefined, { fresh: true });
  return <Loaded from={routes}>{(all) => all.map((route) => <RouteForm key={route.type} route={route} />)}</Loaded>;
}

import type { ReactElement } from 'react';
import { useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';
import { Loaded } from '@/widgets/Loaded';
import { RouteForm } from './RouteForm';

export function RouteCards(): ReactElement {
  const routes = useLiveData(() => api('GET /approval-routes'), { topics: ['approvalRoutes'] });
  return <Loaded from={routes}>{(all) => all.map((route) => <RouteForm key={route.type} route={route} />)}</Loaded>;
}

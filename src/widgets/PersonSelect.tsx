import type { PersonSummary } from '@contract/people';
import type { ReactElement } from 'react';
import { type SingleTableSelectProps, TableSelect } from '@/components/TableSelect';
import { usePeopleSource } from './usePeopleSource';

interface PersonSelectProps extends Omit<SingleTableSelectProps<PersonSummary, number>, 'source' | 'modal'> {
  includeDeactivated?: boolean;
}

export function PersonSelect({ includeDeactivated, ...selectProps }: PersonSelectProps): ReactElement {
  const source = usePeopleSource(includeDeactivated ? {} : { status: 'active' });
  return <TableSelect {...selectProps} source={source} />;
}

import type { PersonSummary } from '@contract/people';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useAccess } from '@umijs/max';
import { type ReactElement, useState } from 'react';
import { type MultipleTableSelectProps, TableSelect } from '@/components/TableSelect';
import { useTranslate } from '@/locales/useTranslate';
import { queryClient } from '@/services/cache/queryClient';
import { DepartmentSelect } from './DepartmentSelect';
import { usePeopleSource } from './usePeopleSource';

interface PeopleSelectProps
  extends Omit<MultipleTableSelectProps<PersonSummary, number>, 'source' | 'modal' | 'multiple'> {
  /** The modal's title. */
  title: string;
}

/** Offers the people who still work here. */
export function PeopleSelect({ title, ...selectProps }: PeopleSelectProps): ReactElement {
  const t = useTranslate();
  const { canReadDepartments } = useAccess();
  const [departmentId, setDepartmentId] = useState<number | null>(null);
  const source = usePeopleSource({ status: 'active', departmentId: departmentId ?? undefined });

  const filters = canReadDepartments && (
    <DepartmentSelect
      aria-label={t('people.field.department')}
      placeholder={t('people.field.department')}
      value={departmentId}
      onChange={setDepartmentId}
    />
  );
  return (
    <TableSelect
      {...selectProps}
      multiple
      source={source}
      modal={{ title, searchPlaceholder: t('people.search'), filters }}
    />
  );
}

/** The same people as plain text. */
export function PeopleNames({ ids, knownRows }: { ids: number[]; knownRows: PersonSummary[] }): ReactElement {
  const t = useTranslate();
  const { lookUp, labelOf } = usePeopleSource({});
  const { data: found = [] } = useQuery(
    {
      queryKey: ['peopleByIds', ids],
      queryFn: () => lookUp(ids),
      meta: { topics: ['people'] },
      placeholderData: keepPreviousData,
    },
    queryClient,
  );
  const labels = new Map([...found, ...knownRows].map((person) => [person.id, labelOf(person)]));
  return <span>{ids.map((id) => labels.get(id) ?? '…').join(t('common.listSeparator'))}</span>;
}

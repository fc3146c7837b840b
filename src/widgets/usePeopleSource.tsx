import type { PeopleQuery, PersonSummary } from '@contract/people';
import { Flex, Tag } from 'antd';
import type { RowSource } from '@/components/TableSelect';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { lookUpInParts } from './lookUpInParts';

/** The pickers' source of people, with details that tell namesakes apart. */
export function usePeopleSource(
  filter: Pick<PeopleQuery, 'status' | 'departmentId'>,
): RowSource<PersonSummary, number> {
  const t = useTranslate();
  return {
    columns: [
      {
        key: 'name',
        title: t('people.field.name'),
        render: ({ name, active }) =>
          active ? (
            name
          ) : (
            <Flex gap="small" align="center">
              {name}
              <Tag>{t('people.status.deactivated')}</Tag>
            </Flex>
          ),
      },
      { key: 'staffNumber', title: t('people.field.staffNumber'), width: 84, render: (person) => person.staffNumber },
      { key: 'department', title: t('people.field.department'), render: ({ department }) => department?.name },
    ],
    keyOf: ({ id }) => id,
    labelOf: ({ name, staffNumber }) => (staffNumber ? `${name} (${staffNumber})` : name),
    filter,
    load: (request) => api('GET /people', { query: { ...request, ...filter } }),
    lookUp: (ids) => lookUpInParts(ids, (query) => api('GET /people', { query })),
  };
}

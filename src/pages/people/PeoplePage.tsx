import { PlusOutlined } from '@ant-design/icons';
import type { Me } from '@contract/auth';
import type { Person } from '@contract/people';
import { Access, useAccess } from '@umijs/max';
import { Button } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { type ListSelection, ListTable } from '@/components/ListTable';
import { prefetchList, useList } from '@/hooks/useList';
import { useTranslate } from '@/locales/useTranslate';
import { ExportButton, ExportSelectionButton } from '@/widgets/ExportButton';
import { ImportButton } from '@/widgets/ImportButton';
import { lazyDialog } from '@/widgets/lazyDialog';
import { Page } from '@/widgets/Page';
import { useActivation } from './useActivation';
import { usePeopleColumns } from './usePeopleColumns';
import { toPeopleQuery, usePeopleFilters } from './usePeopleFilters';

const PersonDialog = lazyDialog(async () => (await import('./PersonDialog')).PersonDialog);

export function loadData({ grants }: Me): Promise<void> | undefined {
  return grants['people.read'] && prefetchList('GET /people', toPeopleQuery);
}

export default function PeoplePage(): ReactElement {
  const t = useTranslate();
  const access = useAccess();
  const list = useList('GET /people', { toQuery: toPeopleQuery });
  const [dialog, setDialog] = useState<{ person?: Person }>();
  const columns = usePeopleColumns((person) => setDialog({ person }));
  const filters = usePeopleFilters(list);
  const activation = useActivation();

  const isAlone = list.total === 1 && !list.isLoading && !list.clearFilters;
  const deactivates = access.canWritePeople && list.filters.status !== 'deactivated';
  const selection: ListSelection<Person> = {
    labelOf: ({ name }) => name,
    disabledReason: deactivates ? activation.whyNotDeactivate : undefined,
    actions: (people, clear) => (
      <>
        <ExportSelectionButton route="GET /exports/people" query={list.query} rows={people} />
        {deactivates && (
          <ActionButton
            danger
            size="small"
            confirm={activation.confirmDeactivate(people)}
            onClick={() => activation.deactivate(people).then(clear)}
          >
            {t('people.deactivate')}
          </ActionButton>
        )}
      </>
    ),
  };

  return (
    <Page
      title={t('menu.people')}
      description={isAlone && access.canWritePeople && t('people.alone')}
      actions={
        <>
          <ExportButton route="GET /exports/people" query={list.query} />
          <Access accessible={access.canWritePeople}>
            <ImportButton kind="people" />
            <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={() => setDialog({})}>
              {t('people.add')}
            </Button>
          </Access>
        </>
      }
    >
      <ListTable
        list={list}
        columns={columns}
        search={filters}
        selection={selection}
        minWidth={access.canSeeMobiles ? 1050 : 844}
      />

      {dialog && (
        <PersonDialog
          person={list.rows.find(({ id }) => id === dialog.person?.id) ?? dialog.person}
          onClose={() => setDialog(undefined)}
        />
      )}
    </Page>
  );
}

import type { DataSource, DataTable } from '@contract/data';
import { Card, Empty, Skeleton, Tabs } from 'antd';
import { lazy, type ReactElement, Suspense } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { DataTab } from './DataTab';
import styles from './page.module.css';
import { SchemaTab } from './schema/SchemaTab';
import type { OpenSource } from './source';
import { Toolbar } from './Toolbar';
import { useOpenSource } from './useOpenSource';
import { type Place, usePlace } from './usePlace';

const GraphTab = lazy(async () => ({ default: (await import('./graph/GraphTab')).GraphTab }));

interface TableTabsProps {
  about: DataSource;
  source: OpenSource;
  table: DataTable;
  place: Place;
}

function TableTabs({ about, source, table, place }: TableTabsProps): ReactElement {
  const t = useTranslate();
  const contents = {
    data: <DataTab key={`${source.name}/${table.id}`} about={about} source={source} table={table} place={place} />,
    schema: <SchemaTab source={source} table={table} onOpenTable={(id) => place.openTable(id, 'schema')} />,
    graph: (
      <Suspense fallback={<Skeleton active title={false} />}>
        <GraphTab source={source} table={table} onOpenTable={(id) => place.openTable(id)} />
      </Suspense>
    ),
  };
  const items = (['data', 'schema', 'graph'] as const).map((key) => ({
    key,
    label: t(`data.tab.${key}`),
    children: contents[key],
  }));
  return <Tabs destroyOnHidden className={styles.tabs} items={items} activeKey={place.tab} onChange={place.openTab} />;
}

function SourcePage({ sources }: { sources: DataSource[] }): ReactElement {
  const t = useTranslate();
  const place = usePlace();
  const name = place.source ?? sources[0]?.name ?? '';
  const about = sources.find((one) => one.name === name);
  const opened = useOpenSource(name);
  const tables = opened.data?.tables;
  const table = place.table ? tables?.find(({ id }) => id === place.table) : tables?.[0];

  function nothing(description: string): ReactElement {
    return <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={description} />;
  }

  return (
    <Page
      title={t('menu.admin.data')}
      actions={<Toolbar sources={sources} source={name} tables={tables} table={table} place={place} />}
    >
      <Card size="small">
        {about ? (
          <Loaded from={opened}>
            {(source) => {
              if (table) return <TableTabs about={about} source={source} table={table} place={place} />;
              return nothing(place.table ? t('data.unknownTable', { name: place.table }) : t('data.noTables'));
            }}
          </Loaded>
        ) : (
          nothing(t('data.unknownSource', { name }))
        )}
      </Card>
    </Page>
  );
}

export default function DataPage(): ReactElement {
  const t = useTranslate();
  const sources = useApiQuery('GET /sources');
  if (sources.data) return <SourcePage sources={sources.data} />;
  return (
    <Page title={t('menu.admin.data')}>
      <Loaded from={sources}>{() => null}</Loaded>
    </Page>
  );
}

import type { DataTable } from '@contract/data';
import { useRequest } from 'ahooks';
import { Flex, Segmented, Skeleton, Typography } from 'antd';
import { type ReactElement, useMemo, useState } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { useTranslate } from '@/locales/useTranslate';
import type { OpenSource } from '../source';
import { Diagram } from './Diagram';
import { draw } from './draw';
import { defaultScope, graphLimits, graphOf, type Scope } from './graph';
import styles from './graph.module.css';
import { UnlinkedTables } from './UnlinkedTables';

interface GraphTabProps {
  source: OpenSource;
  table: DataTable;
  onOpenTable(id: string): void;
}

export function GraphTab({ source, table, onOpenTable }: GraphTabProps): ReactElement {
  const t = useTranslate();
  const [chosenScope, setScope] = useState<Scope>();
  const scope = chosenScope ?? defaultScope(source);
  const graph = useMemo(() => graphOf(source, table, scope), [source, table, scope]);
  // By value: a schema that is read again unchanged must not reset the zoom.
  const signature = useMemo(() => JSON.stringify(graph), [graph]);
  const hasDiagram = graph.links.length > 0;
  const { data, error, refresh } = useRequest(() => draw(graph), {
    ready: hasDiagram,
    refreshDeps: [signature],
    onError: () => undefined,
  });
  const counts = { tables: graph.tables.length + graph.unlinked.length, links: graph.links.length };

  return (
    <Flex vertical gap="small">
      <Flex wrap gap="small" align="center" justify="space-between">
        <Segmented<Scope>
          aria-label={t('dataRow.graph.scope')}
          options={(['all', 'neighbours'] as const).map((value) => ({ value, label: t(`dataRow.graph.${value}`) }))}
          value={scope}
          onChange={setScope}
        />
        <Typography.Text type="secondary" role="status">
          {graph.isCut ? t('dataRow.graph.cut', graphLimits) : t('dataRow.graph.counts', counts)}
        </Typography.Text>
      </Flex>
      <section aria-label={t('dataRow.graph.label')} className={styles.graph}>
        {hasDiagram && error && <LoadFailure error={new Error(t('dataRow.graph.failed'))} onRetry={refresh} />}
        {hasDiagram &&
          !error &&
          (data ? (
            <Diagram drawing={data} currentId={table.id} onOpenTable={onOpenTable} />
          ) : (
            <Skeleton active title={false} />
          ))}
        {graph.unlinked.length > 0 && (
          <UnlinkedTables tables={graph.unlinked} currentId={table.id} onOpenTable={onOpenTable} />
        )}
      </section>
    </Flex>
  );
}

import { DatabaseOutlined, LeftOutlined, ReloadOutlined, RightOutlined, TableOutlined } from '@ant-design/icons';
import type { DataSource, DataTable } from '@contract/data';
import { history, useLocation } from '@umijs/max';
import { Button, Flex, Select, Space, Typography } from 'antd';
import { type ReactElement, useLayoutEffect, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { emitSignal } from '@/services/signals';
import styles from './page.module.css';
import type { Place } from './usePlace';

interface ToolbarProps {
  sources: DataSource[];
  source: string;
  tables: DataTable[] | undefined;
  table: DataTable | undefined;
  place: Place;
}

/** Whether the browser's history has steps on this page before and after the present one. */
function useSteps(): { hasEarlier: boolean; hasLater: boolean } {
  const { key } = useLocation();
  const [{ first, now, last }, setSteps] = useState({ first: Number.POSITIVE_INFINITY, now: 0, last: 0 });
  // biome-ignore lint/correctness/useExhaustiveDependencies: each step has a key of its own.
  useLayoutEffect(() => {
    // The router numbers its entries.
    const now: number = window.history.state?.idx ?? 0;
    const isNew = history.action === 'PUSH';
    setSteps(({ first, last }) => ({ first: Math.min(first, now), now, last: isNew ? now : Math.max(last, now) }));
  }, [key]);
  return { hasEarlier: now > first, hasLater: now < last };
}

function Choice({ name, note }: { name: string; note: string | false }): ReactElement {
  return (
    <Flex justify="space-between" gap="small">
      <span className={styles.choice}>{name}</span>
      {note && <Typography.Text type="secondary">{note}</Typography.Text>}
    </Flex>
  );
}

export function Toolbar({ sources, source, tables, table, place }: ToolbarProps): ReactElement {
  const t = useTranslate();
  const { hasEarlier, hasLater } = useSteps();
  const sourceOptions = sources.map(({ name, isWritable }) => ({ value: name, label: name, isWritable }));
  const tableOptions = [...new Set(tables?.map(({ schema }) => schema))].map((schema) => ({
    label: schema,
    options: tables?.filter((one) => one.schema === schema).map(({ id }) => ({ value: id, label: id })),
  }));

  function tableChoice(id: unknown): ReactElement | undefined {
    const one = tables?.find((candidate) => candidate.id === id);
    return one && <Choice name={one.name} note={one.kind !== 'table' && t(`dataRow.kind.${one.kind}`)} />;
  }

  return (
    <div className={styles.toolbar}>
      <Space.Compact>
        <Button
          icon={<LeftOutlined />}
          aria-label={t('common.back')}
          disabled={!hasEarlier}
          onClick={() => history.back()}
        />
        <Button
          icon={<RightOutlined />}
          aria-label={t('data.forward')}
          disabled={!hasLater}
          onClick={() => history.forward()}
        />
        <Button
          icon={<ReloadOutlined />}
          aria-label={t('data.refresh')}
          title={t('data.refresh')}
          onClick={() => {
            emitSignal('schemas', 'own');
            emitSignal('sourceRows', 'own');
          }}
        />
      </Space.Compact>
      <Select
        showSearch
        aria-label={t('data.source')}
        className={styles.sources}
        prefix={<DatabaseOutlined aria-hidden />}
        value={source}
        options={sourceOptions}
        optionRender={({ data }) => <Choice name={data.label} note={data.isWritable && t('data.writable')} />}
        onChange={(name) => place.openSource(name)}
      />
      <Select<string>
        showSearch={{
          filterOption: (text, option) => `${option?.value ?? ''}`.toLowerCase().includes(text.toLowerCase()),
        }}
        aria-label={t('data.table')}
        placeholder={t('data.table')}
        className={styles.tables}
        prefix={<TableOutlined aria-hidden />}
        listHeight={400}
        disabled={!tables}
        value={table?.id}
        options={tableOptions}
        optionRender={({ value }) => tableChoice(value)}
        onChange={(id) => place.openTable(id, place.tab)}
      />
    </div>
  );
}

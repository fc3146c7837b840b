import { DownloadOutlined } from '@ant-design/icons';
import { requestLimits } from '@contract/limits';
import { Button, Dropdown } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton, useAction } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { downloadExport, type ExportQuery, type ExportRoute } from '@/services/exports';

interface ExportSource {
  route: ExportRoute;
  query: ExportQuery;
}

interface ExportMenuProps {
  label: string;
  size?: 'small';
  choices: (ExportSource & { label: string })[];
}

/** Busy until the browser takes over the download. If the server refuses, a message says why and nothing is saved. */
export function ExportMenu({ label, size, choices }: ExportMenuProps): ReactElement {
  const { isRunning, run } = useAction();
  const items = choices.map(({ label, route, query }) => ({
    key: label,
    label,
    onClick: () => run(() => downloadExport(route, query)),
  }));

  return (
    <Dropdown autoFocus trigger={isRunning ? [] : ['click']} placement="bottomRight" menu={{ items }}>
      <Button
        size={size}
        icon={<DownloadOutlined aria-hidden />}
        aria-label={label}
        aria-haspopup="menu"
        aria-busy={isRunning}
        loading={isRunning}
      >
        {label}
      </Button>
    </Dropdown>
  );
}

function useFormatChoices({ route, query }: ExportSource): ExportMenuProps['choices'] {
  const t = useTranslate();
  return (['xlsx', 'csv'] as const).map((format) => ({
    label: t(`exports.format.${format}`),
    route,
    query: { ...query, format },
  }));
}

/** Exports every page of a list, by the list's own query. */
export function ExportButton(source: ExportSource): ReactElement {
  const t = useTranslate();
  return <ExportMenu label={t('exports.export')} choices={useFormatChoices(source)} />;
}

/** A selection outlasts a change of filters, so of the list's query it takes only the order. */
export function ExportSelectionButton({ route, query, rows }: ExportSource & { rows: { id: number }[] }): ReactElement {
  const t = useTranslate();
  const { sort, order, group } = query;
  const choices = useFormatChoices({ route, query: { sort, order, group, ids: rows.map(({ id }) => id).join() } });

  return rows.length > requestLimits.bulkRecords ? (
    <ActionButton size="small" disabledReason={t('exports.selection.tooMany', { count: requestLimits.bulkRecords })}>
      {t('exports.selection')}
    </ActionButton>
  ) : (
    <ExportMenu size="small" label={t('exports.selection')} choices={choices} />
  );
}

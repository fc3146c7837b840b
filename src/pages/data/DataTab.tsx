import { PlusOutlined } from '@ant-design/icons';
import type { DataRow, DataSource, DataTable } from '@contract/data';
import { Button, Flex } from 'antd';
import { type ReactElement, useState } from 'react';
import { useAction } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { RowDialog } from './editing/RowDialog';
import { useDeleteRow } from './editing/useDeleteRow';
import { Grid } from './grid/Grid';
import { StatusBar } from './grid/StatusBar';
import { useRowTree } from './grid/useRowTree';
import { useWhyReadOnly } from './grid/useWhyReadOnly';
import { Inspector } from './inspector/Inspector';
import { QueryBar } from './query/QueryBar';
import { queryFor } from './query/spelling';
import { downloadValue } from './row/requests';
import type { OpenSource, RowAt } from './source';
import type { Place } from './usePlace';

interface DataTabProps {
  about: DataSource;
  source: OpenSource;
  table: DataTable;
  place: Place;
}

export function DataTab({ about, source, table, place }: DataTabProps): ReactElement {
  const t = useTranslate();
  const { query, sort } = place;
  const knownSort = table.columns.some(({ name }) => name === sort?.column) ? sort : undefined;
  const { tree, lines } = useRowTree(source, table, query, knownSort);
  const [inspected, setInspected] = useState<{ at: RowAt; column?: string }>();
  const [edited, setEdited] = useState<{ table: DataTable; row?: DataRow; column?: string }>();
  const remove = useDeleteRow(source);
  const whyReadOnly = useWhyReadOnly(about, table);
  const { run } = useAction();
  const { root } = tree;

  const edit = (at: RowAt, column?: string): void => setEdited({ ...at, column });

  return (
    <Flex vertical gap="small">
      <QueryBar
        source={source}
        table={table}
        query={query}
        isAccepted={root.isLoaded && root.reading.request.query === query}
        error={root.reading.error}
        onRun={(next) => (next === query ? tree.revise(root, {}) : place.runQuery(next))}
      >
        {table.can.includes('create') && (
          <Button type="primary" icon={<PlusOutlined aria-hidden />} onClick={() => setEdited({ table })}>
            {t('data.newRow')}
          </Button>
        )}
      </QueryBar>
      <Grid
        tree={tree}
        lines={lines}
        inspect={(at, column) => setInspected({ at, column })}
        edit={edit}
        remove={remove}
        download={(at, column) => run(() => downloadValue(source, at, column))}
        onSort={place.sortBy}
        onOpenList={({ table, reading }) => place.openRows(table.id, queryFor(table, reading.request.match))}
      />
      <StatusBar list={root} whyReadOnly={whyReadOnly} />
      {inspected && <Inspector source={source} {...inspected} onEdit={edit} onClose={() => setInspected(undefined)} />}
      {edited && <RowDialog source={source} {...edited} onClose={() => setEdited(undefined)} />}
    </Flex>
  );
}

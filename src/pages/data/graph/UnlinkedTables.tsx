import type { DataTable } from '@contract/data';
import { Typography } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './graph.module.css';
import { TableCard } from './TableCard';

interface UnlinkedTablesProps {
  tables: DataTable[];
  currentId: string;
  onOpenTable(id: string): void;
}

/** In the diagram they would stand in one tall column, and shrink all the rest. */
export function UnlinkedTables({ tables, currentId, onOpenTable }: UnlinkedTablesProps): ReactElement {
  const title = useTranslate()('dataRow.graph.unlinked');
  return (
    <>
      <Typography.Text type="secondary">{title}</Typography.Text>
      <ul aria-label={title} className={styles.unlinked}>
        {tables.map((table) => (
          <li key={table.id}>
            <TableCard table={table} isCurrent={table.id === currentId} onOpen={() => onOpenTable(table.id)} />
          </li>
        ))}
      </ul>
    </>
  );
}

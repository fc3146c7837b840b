import { ArrowRightOutlined } from '@ant-design/icons';
import { type ImportField, type ImportKind, type ImportOutcome, importFields } from '@contract/choices';
import type { ImportLayout, ImportValues, PreviewRow } from '@contract/imports';
import type { ReactElement, ReactNode } from 'react';
import { orEmptyMark } from '@/components/columns';
import { useTranslate } from '@/locales/useTranslate';
import { formatMobile } from '@/widgets/formatMobile';
import { useHoursText } from '@/widgets/useHoursText';
import { columnName } from '../columnName';
import styles from './preview.module.css';
import { ScrollArea } from './ScrollArea';

interface RowTableProps {
  kind: ImportKind;
  outcome: ImportOutcome;
  rows: PreviewRow[];
  layout: ImportLayout;
}

const identifying: ImportField[] = ['name', 'date', 'project'];

/** What a row is about and what would change come first, where no scrolling is needed to see them. */
function fieldsOf(kind: ImportKind, rows: PreviewRow[]): ImportField[] {
  const all: readonly ImportField[] = importFields[kind];
  const changed = all.filter((field) => rows.some(({ before }) => field in before));
  const filled = all.filter((field) => rows.some(({ values }) => (values[field] ?? '') !== ''));
  return [...new Set([...filled.filter((field) => identifying.includes(field)), ...changed, ...filled])];
}

export function RowTable({ kind, outcome, rows, layout }: RowTableProps): ReactElement {
  const t = useTranslate();
  const { hours } = useHoursText();
  const isRefused = outcome === 'refuse';
  const fields = fieldsOf(kind, rows);

  function show(values: ImportValues, field: ImportField): ReactNode {
    return orEmptyMark(values[field], (value) => {
      if (typeof value === 'boolean') return t(value ? 'people.status.active' : 'people.status.deactivated');
      if (typeof value === 'number') return field === 'duration' ? hours(value) : value;
      return field === 'mobile' ? formatMobile(value) : value;
    });
  }

  function cell({ values, before }: PreviewRow, field: ImportField): ReactNode {
    if (!(field in before)) return show(values, field);
    return (
      <>
        <del>{show(before, field)}</del> <ArrowRightOutlined aria-label={t('imports.preview.becomes')} />{' '}
        <ins>{show(values, field)}</ins>
      </>
    );
  }

  function causes({ faults }: PreviewRow): ReactNode {
    return faults.map(({ column, message }) => (
      <div key={`${column} ${message}`}>
        {column !== null && <strong>{columnName(layout, column)}</strong>} {message}
      </div>
    ));
  }

  return (
    <ScrollArea label={t(`imports.preview.${outcome}`)}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">{t('imports.preview.row')}</th>
            {isRefused && <th scope="col">{t('imports.preview.faults')}</th>}
            {fields.map((field) => (
              <th key={field} scope="col">
                {t(`imports.column.${field}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            // A row of a timesheet appears once for each of its days.
            <tr key={`${row.row} ${row.values.date}`}>
              <th scope="row">{row.row}</th>
              {isRefused && <td className={styles.causes}>{causes(row)}</td>}
              {fields.map((field) => (
                <td key={field}>
                  <div>{cell(row, field)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </ScrollArea>
  );
}

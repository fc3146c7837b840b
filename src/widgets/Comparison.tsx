import type { ReactElement, ReactNode } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './Comparison.module.css';

export interface ComparisonRow {
  label: string;
  left: ReactNode;
  right: ReactNode;
  isChanged?: boolean;
}

interface ComparisonProps {
  left: string;
  right: string;
  rows: ComparisonRow[];
}

/** Two states of a record, side by side. */
export function Comparison({ left, right, rows }: ComparisonProps): ReactElement {
  const t = useTranslate();
  return (
    <table className={styles.comparison}>
      <thead>
        <tr>
          <th scope="col">{t('common.field')}</th>
          <th scope="col">{left}</th>
          <th scope="col">{right}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.label}>
            <th scope="row">{row.label}</th>
            <td>{row.isChanged ? <del>{row.left}</del> : row.left}</td>
            <td>{row.isChanged ? <ins>{row.right}</ins> : row.right}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

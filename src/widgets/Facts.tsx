import type { ReactElement, ReactNode } from 'react';
import { orEmptyMark } from '@/components/columns';
import styles from './Facts.module.css';

interface FactsProps<Field extends string> {
  /** One that is undefined is left out, as the server does with a field that the reader may not see. */
  values: Record<Field, ReactNode>;
  labelOf(field: Field): string;
}

/** A record's values, each under its label, in as many columns as fit. */
export function Facts<Field extends string>({ values, labelOf }: FactsProps<Field>): ReactElement {
  const fields = (Object.keys(values) as Field[]).filter((field) => values[field] !== undefined);
  return (
    <dl className={styles.facts}>
      {fields.map((field) => (
        <div key={field}>
          <dt>{labelOf(field)}</dt>
          <dd>{orEmptyMark(values[field])}</dd>
        </div>
      ))}
    </dl>
  );
}

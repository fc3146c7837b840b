import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './preview.module.css';
import { ScrollArea } from './ScrollArea';

export function NewDepartments({ paths }: { paths: string[] }): ReactElement {
  const title = useTranslate()('imports.departments', { count: paths.length });
  return (
    <div className={styles.departments}>
      <h3>{title}</h3>
      <ScrollArea label={title}>
        <ul>
          {paths.map((path) => (
            <li key={path}>{path}</li>
          ))}
        </ul>
      </ScrollArea>
    </div>
  );
}

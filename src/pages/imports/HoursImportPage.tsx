import type { ReactElement } from 'react';
import { ImportPage } from './ImportPage';

export default function HoursImportPage(): ReactElement {
  return <ImportPage kind="hours" />;
}

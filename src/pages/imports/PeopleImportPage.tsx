import type { ReactElement } from 'react';
import { ImportPage } from './ImportPage';

export default function PeopleImportPage(): ReactElement {
  return <ImportPage kind="people" />;
}

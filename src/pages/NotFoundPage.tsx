import type { ReactElement } from 'react';
import { DeadEnd } from '@/widgets/DeadEnd';

export default function NotFoundPage(): ReactElement {
  return <DeadEnd status={404} />;
}

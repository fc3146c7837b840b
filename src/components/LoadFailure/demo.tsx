import { type ReactElement, useState } from 'react';
import { LoadFailure } from '@/components/LoadFailure';

export default function Demo(): ReactElement {
  const [tries, setTries] = useState(1);
  return <LoadFailure error={new Error(`No answer to try ${tries}.`)} onRetry={() => setTries(tries + 1)} />;
}

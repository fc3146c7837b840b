import type { ReactElement } from 'react';
import { PrefixedInput, type PrefixedInputProps } from '../PrefixedInput';
import { CopyButton } from './CopyButton';

/** A PrefixedInput with a button that copies the whole value. */
export function CopyableInput(props: Omit<PrefixedInputProps, 'suffix'>): ReactElement {
  return <PrefixedInput {...props} suffix={<CopyButton value={props.value} />} />;
}

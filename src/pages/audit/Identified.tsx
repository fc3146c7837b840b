import { Typography } from 'antd';
import type { ReactElement, ReactNode } from 'react';

const hashDigitsShown = 8;

/** Those of `fields` that identify what `field` names, as `headId` does for `head`, or `receiptHashes` for `receipts`. */
export function identifiersOf(field: string, fields: string[]): string[] {
  const one = field.replace(/s$/, '');
  return [`${one}Hash`, `${one}Hashes`, `${one}Id`, `${one}Ids`].filter((name) => fields.includes(name));
}

function Identifier({ value }: { value: unknown }): ReactElement {
  if (typeof value !== 'string') return <Typography.Text type="secondary">#{String(value)}</Typography.Text>;
  return (
    <Typography.Text code title={`SHA-256 ${value}`} copyable={{ text: value }} style={{ whiteSpace: 'nowrap' }}>
      {value.slice(0, hashDigitsShown)}…
    </Typography.Text>
  );
}

interface IdentifiedProps {
  /** One, or a list. */
  names: unknown;
  /** An id or a hash for each name. */
  identifiers: unknown;
  format(names: unknown): ReactNode;
}

/** Each name on a line, with its id or its file's hash beside it. */
export function Identified({ names, identifiers, format }: IdentifiedProps): ReactElement[] {
  const values = [identifiers].flat();
  return [names].flat().map((name, index) => (
    <div key={`${name} ${values[index]}`}>
      {format(Array.isArray(names) ? [name] : name)} {values[index] != null && <Identifier value={values[index]} />}
    </div>
  ));
}

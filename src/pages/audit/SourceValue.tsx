import { Typography } from 'antd';
import type { ReactElement } from 'react';

/** A value of another database, as it is: NULL isn't empty text, and an array keeps its dimensions. */
export function SourceValue({ value }: { value: unknown }): ReactElement {
  if (value === null) return <i>NULL</i>;
  return (
    <Typography.Paragraph
      style={{ margin: 0, whiteSpace: 'pre-wrap' }}
      ellipsis={{ rows: 8, expandable: 'collapsible' }}
    >
      {typeof value === 'string' && value !== '' ? value : JSON.stringify(value)}
    </Typography.Paragraph>
  );
}

import { WarningFilled } from '@ant-design/icons';
import { Tooltip, theme } from 'antd';
import type { ReactElement } from 'react';

/** A warning icon in a list. The record's page explains it in full. */
export function WarningFlag({ warnings }: { warnings: string[] }): ReactElement | null {
  const { token } = theme.useToken();
  if (warnings.length === 0) return null;
  const label = warnings.join(' · ');
  return (
    <Tooltip title={label}>
      <WarningFilled aria-label={label} style={{ color: token.colorWarning }} />
    </Tooltip>
  );
}

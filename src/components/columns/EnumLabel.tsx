import { Badge, type BadgeProps, Tag, type TagProps } from 'antd';
import type { ReactNode } from 'react';

/** A `color` makes it a tag, a `status` puts a dot before it, and with neither it is plain text. */
export type EnumOption = { label: string } & (
  | { color?: TagProps['color']; status?: never }
  | { status?: BadgeProps['status']; color?: never }
);

interface EnumLabelProps {
  value: string;
  options: Readonly<Record<string, EnumOption>>;
}

export function EnumLabel({ value, options }: EnumLabelProps): ReactNode {
  // A value such as "constructor" must not find what every object inherits.
  const option = Object.hasOwn(options, value) ? options[value] : undefined;
  if (!option) return value;
  if (option.status) return <Badge status={option.status} text={option.label} />;
  if (option.color) return <Tag color={option.color}>{option.label}</Tag>;
  return option.label;
}

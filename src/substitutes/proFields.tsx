import type { ProRenderFieldPropsType } from '@ant-design/pro-components';
import type fields from '@ant-design/pro-components/es/field/ValueTypeToComponent';
import type { ReactElement, ReactNode } from 'react';
import { onFirstUse } from './onFirstUse';

type Fields = typeof fields;

const Field = onFirstUse(async () => {
  const { default: loaded } = await import('@ant-design/pro-components/es/field/ValueTypeToComponent');
  return { default: ({ draw }: { draw: (fields: Fields) => ReactNode }) => draw(loaded) };
});

function field(type: keyof Fields): ProRenderFieldPropsType {
  return {
    render: (...args): ReactElement => <Field draw={(loaded) => loaded[type].render?.(...args)} />,
    formItemRender: (...args): ReactElement => <Field draw={(loaded) => loaded[type].formItemRender?.(...args)} />,
  };
}

// biome-ignore format: a line for each would hide that this is only a list.
const types = [
  'avatar', 'cascader', 'checkbox', 'code', 'color', 'date', 'dateMonth', 'dateMonthRange', 'dateQuarter',
  'dateQuarterRange', 'dateRange', 'dateTime', 'dateTimeRange', 'dateWeek', 'dateWeekRange', 'dateYear',
  'dateYearRange', 'digit', 'digitRange', 'fromNow', 'image', 'index', 'indexBorder', 'jsonCode', 'money', 'option',
  'password', 'percent', 'progress', 'radio', 'radioButton', 'rate', 'second', 'segmented', 'select', 'slider',
  'switch', 'text', 'textarea', 'time', 'timeRange', 'treeSelect',
] as const;

/**
 * What ProTable draws for each `valueType`: date pickers, sliders, a colour picker and more. The kit's columns draw
 * their own cells, so these wait for a column that doesn't. A type missing from the list fails the type check.
 */
export default Object.fromEntries(types.map((type) => [type, field(type)])) as Record<
  (typeof types)[number],
  ProRenderFieldPropsType
> satisfies Fields;

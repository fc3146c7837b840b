import {
  ProFormDigit as Digit,
  type ProFormSelectProps,
  ProFormSelect as Select,
  ProFormSwitch as Switch,
  ProFormText as Text,
  ProFormTextArea as TextArea,
} from '@ant-design/pro-components';
import { Form, type FormItemProps } from 'antd';
import type { ComponentType, ReactElement } from 'react';

type ItemProps = Pick<FormItemProps, 'name' | 'label' | 'rules' | 'extra' | 'className'>;

/**
 * Pro's fields drop the `aria-describedby`, `aria-invalid` and `aria-required` of their form item, so a screen reader
 * would not announce an error. This passes them on to the control. The props stay those of Pro's field.
 */
function withAria<Props extends { fieldProps?: object }>(
  Field: ComponentType<Props>,
  defaults?: object,
  valuePropName?: string,
): ComponentType<Props & ItemProps> {
  function Control({ field, ...fromItem }: { field: Props }): ReactElement {
    return <Field {...field} ignoreFormItem fieldProps={{ ...defaults, ...field.fieldProps, ...fromItem }} />;
  }

  return function FieldWithAria({ name, label, rules, extra, className, ...field }) {
    return (
      <Form.Item {...{ name, label, rules, extra, className, valuePropName }}>
        <Control field={field as unknown as Props} />
      </Form.Item>
    );
  };
}

// "Please enter" says nothing, and a clear button in every field is one more stop for Tab.
const plain = { placeholder: '', allowClear: false };

export const ProFormText = withAria(Text, plain);
export const ProFormTextArea = withAria(TextArea, plain);
export const ProFormDigit = withAria(Digit, { placeholder: '' });
export const ProFormSelect = withAria<ProFormSelectProps>(Select, plain);
export const ProFormSwitch = withAria(Switch, {}, 'checked');

import { useLockFn } from 'ahooks';
import { Alert, Flex, Form, type FormProps } from 'antd';
import { type ReactElement, type ReactNode, useState } from 'react';
import { changedFields, clearErrors, showFieldErrors } from '@/hooks/formFields';
import { Dialog } from './Dialog';

interface ActionDialogProps<Values> {
  title: string;
  okText: string;
  isDangerous?: boolean;
  isDisabled?: boolean;
  initialValues?: FormProps['initialValues'];
  /** What the action is about, and what it will do. */
  context: ReactNode;
  /** The form's items. */
  children: ReactNode;
  /** A failure shows beside its field or above the form, and what was typed stays. */
  act(values: Values): Promise<void>;
  onClose(): void;
}

/** Confirms an action on one record, and asks for what the action needs. */
export function ActionDialog<Values extends object>(props: ActionDialogProps<Values>): ReactElement {
  const { isDangerous, isDisabled, context, children, act, ...dialogProps } = props;
  const [form] = Form.useForm<Values>();
  const [initialValues] = useState(props.initialValues ?? {});
  const [error, setError] = useState<string>();

  const submit = useLockFn(async (values: Values) => {
    setError(undefined);
    await act(values).catch((failure) => setError(showFieldErrors(form, failure)));
  });

  return (
    <Dialog<Values>
      {...dialogProps}
      form={form}
      initialValues={initialValues}
      omitNil={false}
      okButtonProps={{ danger: isDangerous, disabled: isDisabled }}
      isDirty={() => Object.keys(changedFields(initialValues, form.getFieldsValue())).length > 0}
      onValuesChange={(changed) => clearErrors(form, changed)}
      onFinish={submit}
    >
      <Flex vertical gap="middle">
        {context}
        {error && <Alert type="error" showIcon title={error} />}
        <div>{children}</div>
      </Flex>
    </Dialog>
  );
}

import { CalendarOutlined, UploadOutlined } from '@ant-design/icons';
import type { DataCategory, DataColumn } from '@contract/data';
import { requestLimits } from '@contract/limits';
import { App, Button, Calendar, Flex, Input, Popover, Select, Upload } from 'antd';
import dayjs from 'dayjs';
import { type ComponentType, type ReactElement, useState } from 'react';
import { formatBytes } from '@/components/Upload/formatBytes';
import { useTranslate } from '@/locales/useTranslate';
import { withDay } from './drafts';
import styles from './editing.module.css';

interface EditorProps {
  column: DataColumn;
  /** For the element that takes the focus. */
  control: { id: string; placeholder: string | undefined };
  text: string;
  onChange(text: string): void;
}

/** A byte takes two digits, and the rest of the row needs room in the request too. */
const largestFile = requestLimits.jsonBytes / 2 - 12 * 1024;

function LineEditor({ control, text, onChange }: EditorProps): ReactElement {
  return (
    <Input
      {...control}
      autoComplete="off"
      spellCheck={false}
      value={text}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

function TextEditor({ column, control, text, onChange }: EditorProps): ReactElement {
  const isProse = column.category === 'text' && !column.isArray;
  // A text area knows only line feeds.
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  return (
    <Input.TextArea
      {...control}
      className={isProse ? undefined : styles.code}
      spellCheck={false}
      autoSize={{ minRows: 1, maxRows: 10 }}
      value={text.replaceAll('\r\n', '\n')}
      onChange={({ target }) => onChange(target.value.replaceAll('\n', lineEnd))}
    />
  );
}

function ChoiceEditor({ column, control, text, onChange }: EditorProps): ReactElement {
  const labels = column.category === 'boolean' ? ['true', 'false'] : column.labels;
  const options = labels.map((value) => ({ value, label: value }));
  return <Select {...control} showSearch options={options} value={text || null} onChange={onChange} />;
}

/** Typed as text, since no picker holds microseconds or `infinity`. The calendar changes only the day. */
function TimeEditor(props: EditorProps): ReactElement {
  const { column, text, onChange } = props;
  const t = useTranslate();
  const [isOpen, setOpen] = useState(false);
  const day = dayjs(text.slice(0, 10));
  const label = t('dataRow.pickDay', { name: column.name });

  function now(): string {
    if (column.category === 'instant') return new Date().toISOString();
    return dayjs().format(column.category === 'date' ? 'YYYY-MM-DD' : 'YYYY-MM-DDTHH:mm:ss');
  }

  const calendar = (
    <Calendar
      className={styles.calendar}
      fullscreen={false}
      defaultValue={day.isValid() ? day : undefined}
      onSelect={(picked, { source }) => {
        if (source !== 'date') return;
        onChange(withDay(text, picked.format('YYYY-MM-DD')));
        setOpen(false);
      }}
    />
  );
  return (
    <Flex gap="small">
      <LineEditor {...props} />
      <Popover destroyOnHidden trigger="click" content={calendar} open={isOpen} onOpenChange={setOpen}>
        <Button className={styles.beside} title={label} aria-label={label} icon={<CalendarOutlined aria-hidden />} />
      </Popover>
      <Button onClick={() => onChange(now())}>{t(column.category === 'date' ? 'dataRow.today' : 'dataRow.now')}</Button>
    </Flex>
  );
}

function BinaryEditor(props: EditorProps): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();

  async function read(file: File): Promise<string> {
    if (file.size > largestFile) {
      message.error(t('dataRow.fileTooLarge', { name: file.name, size: formatBytes(largestFile) }));
    } else {
      const bytes = new Uint8Array(await file.arrayBuffer());
      props.onChange(`\\x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
    }
    return Upload.LIST_IGNORE;
  }

  return (
    <Flex gap="small">
      <TextEditor {...props} />
      <Upload hasControlInside showUploadList={false} beforeUpload={read}>
        <Button icon={<UploadOutlined aria-hidden />}>{t('dataRow.fromFile')}</Button>
      </Upload>
    </Flex>
  );
}

const editors: Record<DataCategory, ComponentType<EditorProps>> = {
  boolean: ChoiceEditor,
  enum: ChoiceEditor,
  integer: LineEditor,
  decimal: LineEditor,
  float: LineEditor,
  uuid: LineEditor,
  date: TimeEditor,
  timestamp: TimeEditor,
  instant: TimeEditor,
  text: TextEditor,
  json: TextEditor,
  other: TextEditor,
  binary: BinaryEditor,
};

/** Every editor works on text, so that nothing is rounded. An array's is JSON. */
export function ValueEditor(props: EditorProps): ReactElement {
  const Editor = props.column.isArray ? TextEditor : editors[props.column.category];
  return <Editor {...props} />;
}

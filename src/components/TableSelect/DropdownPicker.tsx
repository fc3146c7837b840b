import { type ReactElement, useId } from 'react';
import { ChoiceField } from './ChoiceField';
import { DropdownTable, rowIdOf } from './DropdownTable';
import type { PickerProps, RowKey } from './types';
import { useDropdown } from './useDropdown';

/** The table is wider than its field, so on a phone it has to slide back into view. */
const keptInView = { overflow: { adjustX: true, adjustY: true, shiftX: true } };

export function DropdownPicker<Row, Key extends RowKey>({
  source,
  choice,
  ...fieldProps
}: PickerProps<Row, Key>): ReactElement {
  const tableId = useId();
  const dropdown = useDropdown(source, choice);
  const { isOpen, activeIndex } = dropdown;

  return (
    <ChoiceField
      {...fieldProps}
      choice={choice}
      open={isOpen}
      onOpenChange={dropdown.setOpen}
      onKeyDown={dropdown.handleKey}
      showSearch={{ filterOption: false, searchValue: dropdown.typed, onSearch: dropdown.type }}
      popupMatchSelectWidth={false}
      popupAlign={keptInView}
      popupRender={() => <DropdownTable id={tableId} source={source} choice={choice} dropdown={dropdown} />}
      inputProps={{
        'aria-haspopup': 'grid',
        'aria-owns': undefined,
        'aria-controls': isOpen ? tableId : undefined,
        'aria-activedescendant': isOpen && activeIndex >= 0 ? rowIdOf(tableId, activeIndex) : undefined,
        onCompositionStart: () => dropdown.setComposing(true),
        onCompositionEnd: () => dropdown.setComposing(false),
      }}
    />
  );
}

/** A form that may hold unsaved changes, and the path of its page. */
export interface Editor {
  path: string;
  isDirty(): boolean;
}

export const editors = new Set<Editor>();

/** On these pages, or on any. */
export function hasUnsavedChanges(paths?: readonly string[]): boolean {
  return [...editors].some(({ path, isDirty }) => (!paths || paths.includes(path)) && isDirty());
}

/** The person has agreed to lose what these pages hold, and must not be asked again while they close. */
export function forgetChanges(paths: readonly string[]): void {
  for (const editor of editors) if (paths.includes(editor.path)) editors.delete(editor);
}

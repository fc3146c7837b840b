/** Umi's language menu, which would bring antd's menus to the sign-in page. */
export function SelectLang(): never {
  throw new Error('SelectLang is left out of the bundle. The language switch is in shell/Preferences.');
}

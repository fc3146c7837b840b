export { PrefixedInput, type PrefixedInputProps } from './PrefixedInput';

export { useKitText } from './useKitText';

export { useKitMessages } from './useKitMessages';
export { useKitText } from './useKitText';

export { type Bar, type Series, StackedBars } from './StackedBars';

export { isComposing } from './isComposing';
export { TagList, type TagListProps } from './TagList';

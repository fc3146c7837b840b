import type { Span } from '../../../../contract/errors';
import type { SortOrder } from '../../../../contract/lists';

/** What grammar.ts builds. */
export interface Query {
  predicate: Predicate | null;
  steps: Step[];
}

export type Step =
  | { type: 'sort'; keys: { path: Path; order: SortOrder }[] }
  | { type: 'distinct'; paths: Path[] }
  | { type: 'limit'; count: string };

export type Predicate =
  | { type: 'and' | 'or'; parts: Predicate[] }
  | { type: 'not'; part: Predicate }
  | { type: 'fixed'; value: boolean }
  | Comparison
  | { type: 'between'; subject: Side; low: Path | Constant; high: Path | Constant; at: Span };

export type OrderOperator = '<' | '<=' | '>' | '>=';

export type TextOperator = 'beginswith' | 'endswith' | 'contains' | 'like';

export interface Comparison {
  type: 'comparison';
  left: Side;
  operator: '==' | '!=' | 'in' | OrderOperator | TextOperator;
  ignoresCase: boolean;
  right: Side;
  at: Span;
}

export type Quantifier = 'any' | 'all' | 'none';

export interface Side {
  quantifier: Quantifier | null;
  operand: Path | Constant | { type: 'list'; items: Constant[]; at: Span };
}

export interface Path {
  type: 'path';
  segments: Segment[];
  at: Span;
}

export interface Segment {
  name: string;
  /** Written with `@`, as `@links` and `@count` are. Its name is then in lower case. */
  isKeyword: boolean;
  at: Span;
}

/** A number keeps its digits, and a date is in ISO 8601 without a zone. */
export type Constant = { at: Span } & (
  | { type: 'null' }
  | { type: 'boolean' | 'number' | 'text' | 'uuid'; value: string }
  | { type: 'date'; value: string; nanoseconds: number }
);

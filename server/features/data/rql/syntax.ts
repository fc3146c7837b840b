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
  | { type: 'between'; subject: Side; low: Single; high: Single; at: Span };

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
  operand: Single | { type: 'list'; items: Constant[]; at: Span };
}

export type Single = Constant | Path | Subquery;

/** `SUBQUERY(list, $variable, predicate).@count` */
export interface Subquery {
  type: 'subquery';
  list: Path;
  variable: string;
  predicate: Predicate;
  at: Span;
}

export interface Path {
  type: 'path';
  /** With its `$`. */
  variable?: string;
  segments: Segment[];
  at: Span;
}

export interface Segment {
  /** `name`, `@keyword`, `['key']`, `[0]` or `[*]`. */
  kind: 'name' | 'keyword' | 'key' | 'index' | 'each';
  /** A keyword's is in lower case. */
  name: string;
  at: Span;
}

/** A number keeps its digits, and a date is in ISO 8601 without a zone. */
export type Constant = { at: Span } & (
  | { type: 'null' }
  | { type: 'boolean' | 'number' | 'text' | 'uuid'; value: string }
  | { type: 'date'; value: string; nanoseconds: number }
);

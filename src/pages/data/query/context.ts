/** What the language allows next. */
export type Expected =
  | 'subject'
  | 'operator'
  | 'value'
  | 'item'
  | 'junction'
  | 'step'
  | 'key'
  | 'order'
  | 'nothing'
  | 'list'
  | 'variable'
  | 'size';

/** A SUBQUERY that is open at the caret. */
interface Scope {
  list: string;
  variable: string;
  /** Its parentheses that are open, with its own. */
  depth: number;
  /** What follows its `.@count`. */
  after: Expected;
}

export interface Context {
  expects: Expected;
  /** The left side of the comparison that is being written. */
  subject: string;
  /** The word or path that ends at the caret. */
  word: string;
  /** From the outermost. */
  scopes: Scope[];
}

const text = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?/u;
const constant = /uuid\s*\([^)]*\)?|[+-]?\d[\w.:@-]*/u;
const path = /(?:`[^`]*`?|\[(?:\d+|\*|'[^']*'|"[^"]*")\]|[\p{L}\p{M}\p{N}_$@.])+/u;
const symbol = /[=!<>]=|<>|=[<>]|&&|\|\||\[c\]|\S/u;
const tokenPattern = new RegExp(`${text.source}|${constant.source}|(${path.source})|${symbol.source}`, 'giu');

type Rule = [token: RegExp, next: Expected];

const steps: Rule[] = [
  [/^(sort|distinct)$/i, 'key'],
  [/^limit$/i, 'nothing'],
];
const anything = /^/;

/** It is lenient, as the text is unfinished: the server has the last word. A token without a rule changes nothing. */
const rules: Record<Expected, Rule[]> = {
  subject: [
    [/^(not|any|some|all|none|[!(])$/i, 'subject'],
    [/^(true|false)predicate$/i, 'junction'],
    ...steps,
    [anything, 'operator'],
  ],
  operator: [[/^([=!<>]+|in|between|beginswith|endswith|contains|like)$/i, 'value']],
  value: [
    [/^(\[c\]|any|some|all|none)$/i, 'value'],
    [/^\{$/, 'item'],
    [anything, 'junction'],
  ],
  item: [[/^\}$/, 'junction']],
  junction: [[/^(and|or|&&|\|\|)$/i, 'subject'], ...steps],
  step: steps,
  key: [
    [/^\($/, 'key'],
    [anything, 'order'],
  ],
  order: [
    [/^,$/, 'key'],
    [/^\)$/, 'step'],
  ],
  nothing: [[/^\)$/, 'step']],
  list: [[/^,$/, 'variable']],
  variable: [[/^,$/, 'subject']],
  size: [],
};

/** Keeps track of the open subqueries. Gives what is expected next, if the token opens or closes one. */
function followScopes({ expects, scopes }: Context, token: string, isCall: boolean): Expected | undefined {
  const scope = scopes.at(-1);
  if (isCall && /^subquery$/i.test(token)) {
    scopes.push({ list: '', variable: '', depth: 0, after: expects === 'subject' ? 'operator' : 'junction' });
    return 'list';
  }
  if (!scope) return undefined;
  if (expects === 'size') return scopes.pop()?.after;
  if (token === '(') scope.depth += 1;
  else if (token === ')') scope.depth -= 1;
  else if (token !== ',' && (expects === 'list' || expects === 'variable')) scope[expects] = token;
  return scope.depth === 0 ? 'size' : undefined;
}

/** Reads the query up to the caret. */
export function contextOf(before: string): Context {
  const context: Context = { expects: 'subject', subject: '', word: '', scopes: [] };
  let step = '';
  for (const { 0: token, 1: word, index } of before.matchAll(tokenPattern)) {
    const touchesCaret = index + token.length === before.length;
    if (touchesCaret && word) context.word = word;
    else if (touchesCaret && !/^[({,!]$/.test(token)) return { ...context, expects: 'nothing' };
    else {
      const isCall = /^\s*\(/.test(before.slice(index + token.length));
      const next =
        followScopes(context, token, isCall) ??
        rules[context.expects].find(([pattern]) => pattern.test(token))?.[1] ??
        context.expects;
      if (context.expects === 'subject') context.subject = token;
      if (next === 'key' && word) step = word.toLowerCase();
      context.expects = next;
    }
  }
  return context.expects === 'order' && step === 'distinct' ? { ...context, expects: 'nothing' } : context;
}

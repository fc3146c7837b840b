/**
 * For Peggy. It builds the types of syntax.ts. A rule's quoted name, and what `error` is given, are keys of the tables in
 * faults.ts.
 */
export const grammar = String.raw`
{
  let depth = 0;
  let stepCount = 0;
  const counted = (step, count) => ((stepCount += count) > options.maxSteps ? error('tooManySteps') : step);
  const at = () => ({ start: range().start, end: range().end });
  const joined = (type, parts) => (parts.length === 1 ? parts[0] : { type, parts });
}

Query = _ predicate:(@Or _)? steps:(@Step _)* { return { predicate, steps }; }

Or = parts:And|1.., _ OrWord _| { return joined('or', parts); }
And = parts:Not|1.., _ AndWord _| { return joined('and', parts); }
Not = nots:(NotWord _)* part:Simple { return nots.length % 2 ? { type: 'not', part } : part; }
Simple = Group / Fixed / Condition

Group = Open _ part:Or _ ')' { depth -= 1; return part; }
Open 'condition' = '(' { if (++depth > options.maxDepth) error('tooDeep'); }
Fixed 'condition' = value:('true'i { return true; } / 'false'i { return false; }) 'predicate'i End {
  return { type: 'fixed', value };
}

// The left side is read once. Reading it again for each form would double the work with each nested SUBQUERY.
Condition = left:Side _ build:(Between / Comparison) { return { ...build(left), at: at() }; }
Between = BetweenWord _ '{' _ low:Single _ ',' _ high:Single _ '}' {
  return (subject) => ({ type: 'between', subject, low, high });
}
Comparison = operator:Operator anyCase:(_ @AnyCase)? _ right:Side {
  if (anyCase && /^[<>]/.test(operator)) error('caseWithOrder', anyCase);
  return (left) => ({ type: 'comparison', left, operator, ignoresCase: Boolean(anyCase), right });
}
Operator 'operator'
  = ('!=' / '<>') { return '!='; }
  / ('<=' / '=<') { return '<='; }
  / ('>=' / '=>') { return '>='; }
  / ('==' / '=') { return '=='; }
  / '<' / '>'
  / word:('in'i / 'beginswith'i / 'endswith'i / 'contains'i / 'like'i) End { return word.toLowerCase(); }
AnyCase 'silent' = '[' _ 'c'i _ ']' { return location(); }

Side
  = quantifier:Quantifier _ operand:(List / !(Operator / BetweenWord / AndWord / OrWord) @Single) { return { quantifier, operand }; }
  / operand:(List / Single) { return { quantifier: null, operand }; }
Quantifier 'silent' = word:('any'i / 'some'i / 'all'i / 'none'i) End { return word.toLowerCase().replace('some', 'any'); }
List = ListStart _ items:Constant|.., _ ',' _| _ '}' { return { type: 'list', items, at: at() }; }
ListStart 'value' = '{'
Single = Constant / Subquery / Path

Subquery = SubqueryWord _ Open _ list:Path _ ',' _ variable:Variable _ ',' _ predicate:Or _ ')' Size {
  depth -= 1;
  return { type: 'subquery', list, variable, predicate, at: at() };
}
SubqueryWord 'silent' = 'subquery'i &(_ '(')
Variable 'variable' = $('$' WordCharacter+)
Size 'size' = '.@' ('count'i / 'size'i) End

Path = variable:(&'$' @Variable '.')? first:Segment rest:(Dot @Segment / Subscript)* {
  return { type: 'path', variable: variable ?? undefined, segments: [first, ...rest], at: at() };
}
Dot 'silent' = '.'
Segment 'column'
  = '@' name:Word { return { kind: 'keyword', name: name.toLowerCase(), at: at() }; }
  / name:(Word / QuotedName) { return { kind: 'name', name, at: at() }; }
Subscript = Bracket _ inside:Inside _ ']' { return { ...inside, at: at() }; }
Bracket 'silent' = '['
Inside 'subscript'
  = key:Text { return { kind: 'key', name: key.value }; }
  / name:$Digit|1..9| { return { kind: 'index', name }; }
  / name:'*' { return { kind: 'each', name }; }
QuotedName = '\x60' parts:('\x60\x60' { return '\x60'; } / [^\x60])* closed:'\x60'? {
  return closed ? parts.join('') : error('unclosed');
}

Constant 'value' = constant:(Null / Boolean / Uuid / Date / Number / Text) { return { ...constant, at: at() }; }
Null = ('nil'i / 'null'i) End { return { type: 'null' }; }
Boolean = value:('true'i / 'false'i) End { return { type: 'boolean', value: value.toLowerCase() }; }
Uuid = 'uuid'i _ '(' _ value:$[^)]* ')' {
  const uuid = value.trim().replace(/^(['"])(.*)\1$/, '$2');
  return options.isUuid(uuid) ? { type: 'uuid', value: uuid } : error('badUuid');
}
Date = day:$(Digit|4| '-' Digit|1..2| '-' Digit|1..2|) time:([@T]i @$[0-9:.]* 'Z'i?)? {
  return { type: 'date', ...(options.readDate(day, time) ?? error('badDate')) };
}
Number
  = sign:$[+-]? digits:$('0x'i [0-9a-f]i+) End { return { type: 'number', value: sign + BigInt(digits) }; }
  / value:$([+-]? (Digit+ ('.' Digit*)? / '.' Digit+) ('e'i [+-]? Digit|1..3|)?) End { return { type: 'number', value }; }
Text
  = '"' parts:(Escape / [^"\\])* closed:'"'? { return closed ? { type: 'text', value: parts.join('') } : error('unclosed'); }
  / "'" parts:(Escape / [^'\\])* closed:"'"? { return closed ? { type: 'text', value: parts.join('') } : error('unclosed'); }
Escape
  = '\\u' code:$[0-9a-f]i|4| { return String.fromCharCode(parseInt(code, 16)); }
  / '\\' letter:[nrtbf] { return JSON.parse('"\\' + letter + '"'); }
  / '\\' @['"\\/]
  / $('\\x' &([0-9a-f]i / ['"]))
  / '\\' . { error('badEscape'); }

Step
  = SortWord _ '(' _ keys:SortKey|1.., _ ',' _| _ ')' { return counted({ type: 'sort', keys }, keys.length); }
  / DistinctWord _ '(' _ paths:Path|1.., _ ',' _| _ ')' { return counted({ type: 'distinct', paths }, paths.length); }
  / LimitWord _ '(' _ count:Count _ ')' { return counted({ type: 'limit', count }, 1); }
SortKey = path:Path order:(_ @Order)? { return { path, order: order ?? 'asc' }; }
Order 'order' = word:('asc'i / 'desc'i) 'ending'i? End { return word.toLowerCase(); }
Count 'count' = $Digit|1..15|

OrWord 'junction' = '||' / 'or'i End
AndWord 'junction' = '&&' / 'and'i End
NotWord 'silent' = '!' / 'not'i End
BetweenWord 'operator' = 'between'i End
SortWord 'step' = 'sort'i End
DistinctWord 'step' = 'distinct'i End
LimitWord 'step' = 'limit'i End

Word = $([\p{L}_] WordCharacter*)
WordCharacter = [\p{L}\p{M}\p{N}_$]
End = !WordCharacter
Digit = [0-9]
_ 'silent' = [ \t\r\n\u00a0\u3000]*
`;

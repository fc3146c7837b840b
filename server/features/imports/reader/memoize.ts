const resultsKept = 50_000;

/** Caches results by text. A column repeats its values, so each is computed and stored only once. */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    if (results.size === resultsKept) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}

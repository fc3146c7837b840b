const resultsKept = 50_000;

/** A column repeats its values: each is worked out once, and held in memory once. */
export function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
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

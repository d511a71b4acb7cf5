function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length]!;
}

/** A sentence that offers the nearest known name, or nothing when none is within `reach` edits. */
export function suggest(given: unknown, known: string[], reach = Infinity): string {
  const typed = String(given).slice(0, 100).toLowerCase();
  let nearest = '';
  for (const name of known) {
    const distance = editDistance(typed, name.toLowerCase());
    if (distance <= reach) [nearest, reach] = [name, distance - 1];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "3 stacks, optimal (lower bound 3)". */
export function countWithBound(count: number, noun: string, lowerBound: number): string {
  return `${counted(count, noun)}, ${verdict(count === lowerBound, formatCount(lowerBound))}`;
}

export function verdict(optimal: boolean, lowerBound: string): string {
  return `${optimal ? 'optimal' : 'not proved optimal'} (lower bound ${lowerBound})`;
}

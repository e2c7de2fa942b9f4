import type { BasePair } from '../../core/types';
import { quote } from '../reading';
import { errorAt, type Line } from './lines';

/** The brackets of each level, in the usual order. */
export const OPENING = '([{<ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const CLOSING = ')]}>abcdefghijklmnopqrstuvwxyz';

export const MISSING = '-';
export const STRAND_BREAK = /[&+]/g;
/** The dot, and the other marks that WUSS notation has for it. */
const UNPAIRED = '.,:_~';

interface OpenBracket {
  position: number;
  line: Line;
}

/** Pairs up the brackets of one structure, which may come in several lines. */
export class BracketMatcher {
  private readonly open: OpenBracket[][] = [];
  private readonly pairs: BasePair[] = [];
  private readonly missing: number[] = [];
  private position = 0;

  get balanced(): boolean {
    return this.open.every((brackets) => brackets.length === 0);
  }

  read(symbols: string, line: Line): void {
    for (const symbol of symbols.replace(STRAND_BREAK, '')) {
      if (symbol === MISSING) this.missing.push(this.position);
      else if (!UNPAIRED.includes(symbol)) this.readBracket(symbol, line);
      this.position++;
    }
  }

  finish(): { pairs: BasePair[]; missing: number[] } {
    this.open.forEach(([unclosed], level) => {
      if (!unclosed) return;
      throw errorAt(
        unclosed.line,
        `"${OPENING[level]}" at position ${unclosed.position + 1} is never closed`,
      );
    });
    return { pairs: this.pairs.sort((a, b) => a[0] - b[0]), missing: this.missing };
  }

  private readBracket(symbol: string, line: Line): void {
    const { position } = this;
    if (OPENING.includes(symbol)) {
      (this.open[OPENING.indexOf(symbol)] ??= []).push({ position, line });
      return;
    }
    const level = CLOSING.indexOf(symbol);
    const partner = this.open[level]?.pop();
    if (!partner) {
      const fault = level < 0 ? 'is neither a dot nor a bracket' : `has no "${OPENING[level]}" to close`;
      throw errorAt(line, `${quote(symbol)} at position ${position + 1} ${fault}`);
    }
    this.pairs.push([partner.position, position]);
  }
}

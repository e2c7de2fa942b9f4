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
  /** For each level, whether its closing letter came first. */
  private readonly isSwapped: boolean[] = [];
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
        `"${this.opening(level)}" at position ${unclosed.position + 1} is never closed`,
      );
    });
    return { pairs: this.pairs.sort((a, b) => a[0] - b[0]), missing: this.missing };
  }

  private opening(level: number): string {
    return (this.isSwapped[level] ? CLOSING : OPENING)[level];
  }

  /** Of a letter's two cases, the one that comes first opens: programs differ. */
  private readBracket(symbol: string, line: Line): void {
    const { position } = this;
    const refuse = (fault: string): Error =>
      errorAt(line, `${quote(symbol)} at position ${position + 1} ${fault}`);
    const level = Math.max(OPENING.indexOf(symbol), CLOSING.indexOf(symbol));
    if (level < 0) throw refuse('is neither a dot nor a bracket');
    this.isSwapped[level] ??= /[a-z]/.test(symbol);
    if (symbol === this.opening(level)) {
      (this.open[level] ??= []).push({ position, line });
      return;
    }
    const partner = this.open[level]?.pop();
    if (!partner) throw refuse(`has no "${this.opening(level)}" to close`);
    this.pairs.push([partner.position, position]);
  }
}

/** For programs in which `>` opens a pair and `<` closes it. */
export function withAnglesTurned(symbols: string): string {
  return symbols.replace(/[<>]/g, (angle) => (angle === '<' ? '>' : '<'));
}

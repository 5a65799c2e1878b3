// Turns binary AIGER into its ASCII form.
import { LIMITS } from '../limits';

/** Starts the line that stands where a binary file could be decoded no further. The reader reports the rest of it. */
export const DAMAGE_MARK = '!! ';
/** Stands for the body of a binary file that is too large to write out. */
export const PAST_LIMIT = 'The netlist is too large to decode.';
const NEWLINE = 10;
const LETTER_C = 99;
/** Constraints among the outputs, boxes, and initial values. */
const MEANINGFUL_SECTIONS = 'chs';
const CUT_SHORT = 'The header claims more than the file holds.';

class Damage extends Error {}

export function isBinaryAiger(bytes: Uint8Array): boolean {
  return /^aig \d/.test(String.fromCharCode(...bytes.subarray(0, 5)));
}

class Converter {
  readonly lines: string[] = [];
  private at = 0;
  private hasConstraints = false;

  constructor(private readonly bytes: Uint8Array) {}

  convert(): void {
    const { lines } = this;
    const header = this.line();
    lines.push(`aag${header.slice(3)}`);
    if (header.endsWith('\r')) throw new Damage('This binary file has had its line ends changed. Copy it again.');
    const counts = header.trim().split(/ +/).slice(1).map(Number);
    // The reader says what is wrong with a header.
    if (counts.length < 5 || !counts.every((count) => Number.isSafeInteger(count) && count >= 0)) throw new Damage('');
    const [maxVariable, inputs, latches, outputs, gates, bad = 0, constraints = 0, justice = 0, fairness = 0] = counts;
    this.hasConstraints = constraints > 0;
    const literals = outputs + bad + constraints;
    if (2 * (latches + literals + justice + fairness + gates) > this.bytes.length - this.at + 1)
      throw new Damage(CUT_SHORT);
    if (maxVariable !== inputs + latches + gates) throw new Damage('In a binary header, M must equal I + L + A.');
    if (inputs + latches > LIMITS.stateBits || maxVariable > LIMITS.signals) throw new Damage(PAST_LIMIT);
    let literal = 2;
    for (let i = 0; i < inputs; i++, literal += 2) lines.push(String(literal));
    for (let i = 0; i < latches; i++, literal += 2) lines.push(`${literal} ${this.line()}`);
    for (let i = 0; i < literals; i++) lines.push(this.line());
    let liveness = fairness;
    for (let i = 0; i < justice; i++) {
      lines.push(this.line());
      liveness += Number(lines[lines.length - 1]) || 0;
    }
    for (let i = 0; i < liveness; i++) lines.push(this.line());
    for (let i = 0; i < gates; i++, literal += 2) {
      const left = literal - this.delta();
      const right = left - this.delta();
      if (!(0 <= right && left < literal)) throw new Damage(`The binary encoding of the gate ${literal} is damaged.`);
      lines.push(`${literal} ${left} ${right}`);
    }
  }

  /** The symbols and comments. ABC follows the comments' "c" with binary sections: a letter, a length, and the data. */
  tail(): Uint8Array {
    const bytes = this.bytes.subarray(this.at);
    const isComment = (byte: number, at: number): boolean =>
      byte === LETTER_C && (at === 0 || bytes[at - 1] === NEWLINE) && !/\d/.test(String.fromCharCode(bytes[at + 1]));
    const start = bytes.findIndex(isComment) + 1;
    const isSection = (at: number): boolean => at + 5 <= bytes.length && bytes[at] > 96 && bytes[at + 1] < 9;
    if (start === 0 || !isSection(start)) return bytes;
    for (let at = start; isSection(at); at += 5 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(at + 1)) {
      const letter = String.fromCharCode(bytes[at]);
      if (MEANINGFUL_SECTIONS.includes(letter) && !(letter === 'c' && this.hasConstraints))
        throw new Damage(
          `ABC's section "${letter}" changes what the circuit means, and is not read. Write the file with write_aiger.`,
        );
    }
    return bytes.subarray(0, start);
  }

  private line(): string {
    const { bytes } = this;
    if (this.at >= bytes.length) throw new Damage(CUT_SHORT);
    let line = '';
    for (; this.at < bytes.length && bytes[this.at] !== NEWLINE; this.at++) {
      if (line.length > 200) throw new Damage('A line of numbers is damaged here.');
      line += String.fromCharCode(bytes[this.at]);
    }
    this.at++;
    return line;
  }

  /** Seven bits a byte, the lowest first. The top bit says that more follow. */
  private delta(): number {
    let value = 0;
    for (let weight = 1; this.at < this.bytes.length; weight *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
    throw new Damage(CUT_SHORT);
  }
}

/** Never throws: what cannot be decoded ends in a line that says why. `decode` reads the symbols and comments. */
export function binaryAigerToText(bytes: Uint8Array, decode: (tail: Uint8Array) => string): string {
  const converter = new Converter(bytes);
  try {
    converter.convert();
    return `${converter.lines.join('\n')}\n${decode(converter.tail())}`;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    return `${converter.lines.join('\n') || 'aag'}\n${error.message && `${DAMAGE_MARK}${error.message}\n`}`;
  }
}

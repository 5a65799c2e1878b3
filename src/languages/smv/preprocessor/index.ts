// The C preprocessor, which NuSMV runs on a model when it is given -pre cpp.
import { checkpoint } from '../../../model/limits';
import { type Edit, insertion, ProblemError, type Span } from '../../../model/problem';
import { complete, descend, type Recursion } from '../../../model/recursion';
import { enforce } from '../../limits';
import type { ProblemList } from '../../problem-list';
import type { AddText } from '../../reader';
import { RESERVED } from '../keywords';
import { notePasted, type Token, tokenize } from '../lexer';
import { conditionHolds } from './condition';
import { findFile, includedPath } from './includes';
import { Macros } from './macros';
import { Output } from './output';
import { COMMENT, isName, type Piece, PieceReader, SMV_COMMENT, spell, WORD } from './pieces';

/** A number after `#` marks a line in the preprocessor's own output. */
const DIRECTIVE = String.raw`^[^\S\r\n]*#[ \t]*(define|undef|include|ifn?def|if|elif|else|endif|error|warning|pragma|line|\d+(?= "))\b`;
const LANDMARK = `${DIRECTIVE}|(${COMMENT})|${WORD}`;
const MOST_INCLUSIONS_OF_ITSELF = 20;
const COMMENT_IN_MACRO =
  'This comment is left out of the macro. Under NuSMV it is part of it, and hides the rest of each line that uses it.';

interface File {
  readonly text: string;
  readonly base: number;
  readonly path: string;
}

/** An `#if` that has not met its `#endif`. */
interface Conditional {
  readonly span: Span;
  state: 'taking' | 'waiting' | 'done';
  sawElse: boolean;
}

export class Preprocessor {
  private readonly macros = new Macros();
  private readonly opened = new Map<string, File>();
  /** The files that say `#pragma once`. */
  private readonly once = new Set<File>();
  private readonly including: File[] = [];
  /** The uses of macros, by the offsets at which they end. */
  private readonly uses = new Map<number, Span>();
  private output = new Output();
  private hasDirectives = false;

  constructor(
    private readonly files: Readonly<Record<string, string>>,
    private readonly addText: AddText,
  ) {}

  /**
   * The tokens of a text. Its macros stay defined for later texts, but for those named like a keyword or an operator:
   * a model must not change what the formulas given beside it say.
   */
  tokenize(text: string, base: number, problems: ProblemList): Token[] {
    if (!this.hasDirectives && !hasDirective(text)) return tokenize(text, base);
    this.output = new Output();
    this.output.write(' ', { start: base, end: base }, false);
    complete(this.scan({ text, base, path: '' }, problems));
    this.macros.withhold(RESERVED);
    return this.output.tokens();
  }

  /** Call it once the text has been read, with what was found in it. */
  conclude(problems: ProblemList): void {
    if (this.uses.size === 0) return;
    // The fault lies in the macro's definition or arguments, and a fix would overwrite its use.
    const overwrites = ({ span }: Edit): boolean => span.end > span.start && this.uses.has(span.end);
    for (const [i, problem] of problems.all.entries()) {
      const use = this.uses.get(problem.span.end);
      const span = use && use.start < problem.span.start ? use : problem.span;
      problems.all[i] = { ...problem, span, fixes: problem.fixes?.filter(({ edits }) => !edits.some(overwrites)) };
    }
    const { selfReference } = this.macros;
    this.macros.selfReference = undefined;
    if (!selfReference) return;
    const { name, span } = selfReference;
    const message = `The macro ${name} refers to itself, and would expand without end. As in C, the inner ${name} is left as it is.`;
    problems.add({ severity: problems.hasErrors ? 'error' : 'warning', code: 'recursive-macro', message, span });
  }

  private *scan(file: File, problems: ProblemList): Recursion<void> {
    const { text, base } = file;
    const landmark = new RegExp(LANDMARK, 'gm');
    const open: Conditional[] = [];
    const isTaking = (): boolean => open.length === 0 || open[open.length - 1].state === 'taking';
    let copied = 0;
    const copyUpTo = (end: number): void => {
      if (isTaking()) this.output.write(text.slice(copied, end), { start: base + copied, end: base + end }, true);
    };
    for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
      checkpoint();
      const [written, directive, comment] = match;
      const isForeignComment = comment !== undefined && !/^\/?--/.test(comment);
      if (!directive && !isForeignComment && !(isTaking() && this.macros.has(written))) continue;
      copyUpTo(match.index);
      const reader = new PieceReader(text, landmark.lastIndex, directive !== undefined);
      const start = base + match.index + written.length - written.trimStart().length;
      const span = { start, end: base + reader.at };
      if (directive) {
        const included = this.directive(directive, reader, file, span, open, problems);
        if (included) yield* this.include(included, span, problems);
      } else if (isForeignComment) {
        if (/^\/\*(?![\s\S]*\*\/$)/.test(comment))
          problems.error('syntax', 'This comment is never closed by "*/".', { start, end: start + 2 });
        this.output.write(' ', span, false);
      } else {
        const pieces = problems.attempt(() => this.macros.expand([{ text: written, spaced: false }], span, reader));
        span.end = base + reader.at;
        this.uses.set(span.end, span);
        if (/\d\.\.$/.test(text.slice(Math.max(0, match.index - 3), match.index))) {
          const fixes = [{ title: 'Add the space', edits: [insertion(start, ' ')] }];
          problems.warn('nonstandard', `NuSMV's preprocessor finds ${written} here only after a space.`, span, {
            fixes,
          });
        }
        // "- N" must not become a comment where N is negative.
        const gap = text[match.index - 1] === '-' && pieces?.[0]?.text === '-' ? ' ' : '';
        this.output.write(gap + spell(pieces ?? []), span, false);
      }
      copied = landmark.lastIndex = reader.at;
    }
    copyUpTo(text.length);
    this.output.write('\n', { start: base + text.length, end: base + text.length }, false);
    for (const { span } of open) problems.error('syntax', 'This condition lacks its #endif.', span);
  }

  /** Obeys a directive, or returns the file that it includes. `span` grows to the end of its line. */
  private directive(
    name: string,
    reader: PieceReader,
    file: File,
    span: { start: number; end: number },
    open: Conditional[],
    problems: ProblemList,
  ): File | undefined {
    const restStart = reader.at;
    const pieces: Piece[] = [];
    for (let piece = reader.next(); piece; piece = reader.next()) pieces.push(piece);
    span.end = file.base + reader.at;
    if (/^\d/.test(name)) return undefined;
    if (!this.hasDirectives) {
      this.hasDirectives = true;
      problems.warn('preprocessor', 'NuSMV reads this file only with its preprocessor: run it with -pre cpp.', span);
    }
    return problems.attempt(() => {
      if (/^(?:if|el|endif)/.test(name)) this.branch(name, pieces, span, open);
      else if (open.length > 0 && open[open.length - 1].state !== 'taking') return undefined;
      else if (name === 'include') return this.find(file.text.slice(restStart, reader.at), file, span, problems);
      else if (name === 'undef') this.macros.undefine(macroName(name, pieces, span));
      else if (name === 'error') problems.error('directive', `#error ${spell(pieces)}`, span);
      else if (name === 'warning') problems.warn('directive', `#warning ${spell(pieces)}`, span);
      else if (name === 'pragma' && pieces[0]?.text === 'once') this.once.add(file);
      else if (name === 'define') {
        this.macros.define(pieces, span);
        if (reader.sawComment) problems.warn('nonstandard', COMMENT_IN_MACRO, span);
      }
      return undefined;
    });
  }

  private branch(name: string, pieces: readonly Piece[], span: Span, open: Conditional[]): void {
    const enclosing = open.at(-1);
    const holds = (): boolean => {
      if (name === 'if' || name === 'elif') return conditionHolds(pieces, this.macros, span);
      return name === 'else' || this.macros.has(macroName(name, pieces, span)) === (name === 'ifdef');
    };
    if (name.startsWith('if')) {
      open.push({ span, state: enclosing && enclosing.state !== 'taking' ? 'done' : 'waiting', sawElse: false });
    } else if (!enclosing || (enclosing.sawElse && name !== 'endif')) {
      throw new ProblemError('syntax', `This #${name} has no #if or #ifdef to belong to.`, span);
    }
    const conditional = open[open.length - 1];
    conditional.sawElse = name === 'else';
    if (name === 'endif') open.pop();
    else if (conditional.state !== 'waiting') conditional.state = 'done';
    else if (holds()) conditional.state = 'taking';
  }

  private find(rest: string, from: File, span: Span, problems: ProblemList): File {
    const wanted = includedPath(rest, from.path);
    if (wanted === undefined) throw new ProblemError('syntax', 'Write #include "FILE".', span);
    const path = findFile(wanted, this.files);
    if (path === undefined) {
      const message = `There is no file "${wanted}" beside the model. Open it together with the model.`;
      throw new ProblemError('missing-file', message, span);
    }
    let file = this.opened.get(path);
    if (!file) {
      const text = this.files[path];
      file = { text, base: this.addText(text, path), path };
      this.opened.set(path, file);
      notePasted(text, file.base, problems);
    } else this.macros.charge(10 + (file.text.length >> 2), span);
    if (this.including.filter((outer) => outer === file).length < MOST_INCLUSIONS_OF_ITSELF) return file;
    throw new ProblemError('recursive-include', `"${path}" includes itself without end.`, span);
  }

  private *include(file: File, span: Span, problems: ProblemList): Recursion<void> {
    // After an error, a file that includes itself twice would take exponential time to unwind.
    if (this.once.has(file) || (problems.hasErrors && this.including.includes(file))) return;
    enforce('nesting', this.including.push(file), span);
    yield* descend(this.scan(file, problems));
    this.including.pop();
  }
}

function macroName(directive: string, pieces: readonly Piece[], span: Span): string {
  if (pieces.length > 0 && isName(pieces[0].text)) return pieces[0].text;
  throw new ProblemError('syntax', `#${directive} needs a name.`, span);
}

function hasDirective(text: string): boolean {
  if (!text.includes('#')) return false;
  const landmarks = new RegExp(`${DIRECTIVE}|${SMV_COMMENT}`, 'gm');
  for (const match of text.matchAll(landmarks)) if (match[1]) return true;
  return false;
}

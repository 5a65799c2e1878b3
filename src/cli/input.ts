// The flags that say how a model is read.

import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import type { Report } from '../services/check';
import { ADDITIONS_FILE, detectLanguage, includedPaths, isVerilog } from '../services/files';
import type { Language, Location, ReadOptions } from '../services/load';
import { repeated } from './options';
import { printable, printDiagnostics, printReport } from './print-report';
import { readSource } from './read-source';
import { VerilogDesign, type VerilogFlags } from './yosys';

export interface InputFlags extends VerilogFlags {
  readonly language?: Language;
  readonly with?: string[];
  readonly fairness?: string[];
  readonly include?: string[];
}

export function addInputFlags(command: Command): Command {
  const languages: Language[] = ['smv', 'cell', 'bench', 'blif', 'aiger', 'btor'];
  return command
    .addOption(new Option('--language <name>', 'the language (default: told from the text)').choices(languages))
    .option('--with <file>', 'add the SMV sections in this file, such as CTLSPEC (repeatable)', repeated)
    .option('--fairness <expression>', 'add a fairness constraint (repeatable)', repeated)
    .option(
      '--include <file>',
      "let #include find this file outside the model's folder, or read it with a Verilog design (repeatable)",
      repeated,
    )
    .option('--top <module>', 'the top module of a Verilog design (default: the one that no other uses)');
}

/** A model that someone else wrote must not make us read, and quote, any file on this machine. */
function isFileWithin(folder: string, file: string): boolean {
  if (!existsSync(file) || !statSync(file).isFile()) return false;
  const way = path.relative(realpathSync(folder), realpathSync(file));
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

/** A model with the texts beside it. */
export class Input {
  readonly source: string;
  readonly options: ReadOptions;
  private readonly file: string;
  private readonly verilog?: VerilogDesign;
  /** Each file that the engine knows, by its name there. */
  private readonly included = new Map<string, { readonly file: string; readonly text: string }>();
  /** The texts that make up the additions, with the line of the additions on which each starts. */
  private readonly additions: { readonly file: string; readonly text: string; readonly line: number }[] = [];

  constructor(file: string, flags: InputFlags) {
    const text = readSource(file);
    const isDesign =
      file !== '-' && !flags.language && (/\.s?v$/.test(file) ? !/^\s*MODULE\b/m.test(text) : isVerilog(text));
    this.verilog = isDesign ? new VerilogDesign(file, flags) : undefined;
    this.source = this.verilog?.btor ?? text;
    this.file = isDesign ? `${file} (as BTOR2)` : file;
    for (const each of flags.with ?? []) this.add(each, readSource(each));
    for (const each of flags.fairness ?? []) this.add('--fairness', `FAIRNESS ${each}`);
    const additions = this.additions.map(({ text }) => text).join('\n');
    for (const each of flags.include ?? [])
      this.included.set(path.basename(each), { file: each, text: readSource(each) });
    this.readIncluded(additions);
    const files = Object.fromEntries([...this.included].map(([name, { text }]) => [name, text]));
    this.options = {
      fileName: file,
      language: isDesign ? 'btor' : flags.language,
      files,
      additions,
      parameters: isDesign ? undefined : flags.param,
    };
  }

  get language(): Language {
    return this.options.language ?? detectLanguage(this.source, this.options.fileName);
  }

  /** Names the user's own file, and its line, in each place that is not in the model. */
  locate(report: Report): Report {
    return {
      ...report,
      diagnostics: this.locateDiagnostics(report.diagnostics),
      properties: report.properties.map((property) => this.place(this.verilog?.locate(property) ?? property)),
    };
  }

  locateDiagnostics(diagnostics: Report['diagnostics']): Report['diagnostics'] {
    return diagnostics.map(({ related, fixes, ...rest }) => ({
      ...this.place(rest),
      ...(related && { related: related.map((note) => this.place(note)) }),
      ...(fixes && { fixes: fixes.map((fix) => ({ ...fix, edits: fix.edits.map((edit) => this.place(edit)) })) }),
    }));
  }

  /** A report for people, in which each diagnostic quotes its own file. */
  print(report: Report): string {
    const rest = printReport(this.file, this.source, { ...this.locate(report), diagnostics: [] });
    return [printable(this.printDiagnostics(report.diagnostics).join('\n')), rest].filter(Boolean).join('\n');
  }

  printDiagnostics(diagnostics: Report['diagnostics']): string[] {
    if (this.included.size + this.additions.length === 0) return printDiagnostics(this.file, this.source, diagnostics);
    return diagnostics.flatMap(({ related = [], ...diagnostic }) => [
      ...this.quote(diagnostic),
      ...related.map((note) => {
        const { file = note.formula === undefined ? this.file : '--spec', line, column } = this.place(note);
        return `${file}:${line}:${column}: note: ${note.message}`;
      }),
    ]);
  }

  private quote(diagnostic: Report['diagnostics'][number]): string[] {
    const { file, text } = this.textOf(diagnostic) ?? { file: this.file, text: this.source };
    return printDiagnostics(file, text, [this.place(diagnostic)]);
  }

  private add(file: string, text: string): void {
    const last = this.additions.at(-1);
    const line = last ? last.line + last.text.split('\n').length : 1;
    this.additions.push({ file, text: text.replace(/\r\n?/g, '\n'), line });
  }

  private readIncluded(additions: string): void {
    const folder = path.dirname(this.file);
    const given = [...this.included].flatMap(([name, { text }]) => includedPaths(text, name));
    const pending = new Set([...includedPaths(this.source), ...includedPaths(additions), ...given]);
    for (const name of pending) {
      const file = path.join(folder, name);
      if (this.included.has(name) || !isFileWithin(folder, file)) continue;
      const text = readSource(file);
      this.included.set(name, { file, text });
      for (const inner of includedPaths(text, name)) pending.add(inner);
    }
  }

  private textOf({ file, line }: Location): { file: string; text: string; line?: number } | undefined {
    if (file === ADDITIONS_FILE) return this.additions.findLast((each) => each.line <= line);
    return file === undefined ? undefined : this.included.get(file);
  }

  place<T extends Location>(location: T): T {
    const text = this.textOf(location);
    if (!text) return location;
    const skipped = (text.line ?? 1) - 1;
    return { ...location, file: text.file, line: location.line - skipped, endLine: location.endLine - skipped };
  }
}

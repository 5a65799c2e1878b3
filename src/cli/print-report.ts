import type { PropertyResult, Report, Trace } from '../services/check';
import type { Diagnostic, Location } from '../services/load';

const WIDEST_SOURCE_LINE = 120;

/** Control characters in users' text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

function place(file: string, { formula, line, column }: Location): string {
  return `${formula === undefined ? file : '--spec'}:${line}:${column}`;
}

/** The source line, with carets under the span. */
function excerpt(lines: readonly string[], { formula, line, column, endLine, endColumn }: Location): string[] {
  const whole = (formula?.split(/\r\n?|\n/) ?? lines)[line - 1] ?? '';
  const skipped = Math.max(0, column - WIDEST_SOURCE_LINE + 30);
  const text = whole.slice(skipped, skipped + WIDEST_SOURCE_LINE);
  const start = column - 1 - skipped;
  const end = Math.min(text.length, endLine === line ? endColumn - 1 - skipped : text.length);
  return [`  ${text}`, `  ${text.slice(0, start).replace(/[^\t]/g, ' ')}${'^'.repeat(Math.max(1, end - start))}`];
}

function printDiagnostic(file: string, lines: readonly string[], diagnostic: Diagnostic): string[] {
  const { severity, message, related = [], line, column, endLine, endColumn } = diagnostic;
  const isOfWholeFile = line === 1 && endLine === 1 && column === 1 && endColumn === 1;
  return [
    `${place(file, diagnostic)}: ${severity}: ${message}`,
    ...(isOfWholeFile ? [] : excerpt(lines, diagnostic)),
    ...related.map((note) => `${place(file, note)}: note: ${note.message}`),
  ];
}

export function printDiagnostics(file: string, source: string, diagnostics: readonly Diagnostic[]): string[] {
  const lines = diagnostics.length > 0 ? source.split(/\r\n?|\n/) : [];
  return diagnostics.flatMap((diagnostic) => printDiagnostic(file, lines, diagnostic));
}

/** The first state in full, and then what changes. */
export function printTrace({ states, loopStart, inputs, processes }: Trace): string[] {
  const list = (entries: [string, string][]): string => entries.map(([name, value]) => `${name} = ${value}`).join(', ');
  const lines = states.flatMap((state, i) => {
    const changes = list(Object.entries(state).filter(([name, value]) => states[i - 1]?.[name] !== value));
    const step = [processes?.[i] && `${processes[i]} moves`, inputs?.[i] && list(Object.entries(inputs[i]))].filter(
      Boolean,
    );
    return [
      ...(i === loopStart ? ['    the loop starts here'] : []),
      `    state ${i}: ${changes || (i === 0 ? 'no variables' : 'no change')}`,
      ...(step.length > 0 ? [`      then ${step.join('; ')}`] : []),
    ];
  });
  return loopStart === null ? lines : [...lines, `    back to state ${loopStart}`];
}

function printProperty({
  value,
  verdict,
  vacuous,
  name,
  text,
  instance,
  line,
  formula,
  file,
  reason,
  trace,
  engine,
}: PropertyResult): string[] {
  const where = [
    instance && `in ${instance}`,
    formula === undefined ? `${file ? `${file}, ` : ''}line ${line}` : '--spec',
    engine && `by ${engine}`,
  ]
    .filter(Boolean)
    .join(', ');
  return [
    `${(vacuous ? 'vacuously true' : (value ?? verdict)).padEnd(5)}  ${name ? `${name}: ` : ''}${text}  (${where})`,
    ...(reason ? [`    ${reason}`] : []),
    ...(trace ? printTrace(trace) : []),
  ];
}

/** A report for people. */
export function printReport(file: string, source: string, report: Report): string {
  const { status, properties, reachable, depth, deadlock, deadlockTrace } = report;
  const lines = [
    ...printDiagnostics(file, source, report.diagnostics),
    ...properties.flatMap(printProperty),
    ...(status === 'ok' && properties.length === 0 ? ['The model has no properties.'] : []),
    ...(deadlockTrace ? ['A shortest path to a deadlock:', ...printTrace(deadlockTrace)] : []),
  ];
  if (reachable !== undefined) {
    const facts = [
      `${reachable} reachable ${reachable === '1' ? 'state' : 'states'}`,
      depth !== undefined && `depth ${depth}`,
      deadlock === false && 'no deadlock',
    ];
    lines.push(facts.filter(Boolean).join(', '));
  }
  return printable(lines.join('\n'));
}

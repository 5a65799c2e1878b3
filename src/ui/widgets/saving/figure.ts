// A graph or a BDD, as Graphviz and LaTeX take it.

export interface FigureNode {
  readonly lines: readonly string[];
  /** In pixels, downwards from the top left. */
  readonly x: number;
  readonly y: number;
  readonly shape: 'circle' | 'box' | 'rounded';
  readonly shade?: 'light' | 'dark';
  readonly dashed?: boolean;
  readonly double?: boolean;
  readonly initial?: boolean;
}

export interface FigureEdge {
  readonly from: number;
  readonly to: number;
  readonly dashed?: boolean;
  readonly bold?: boolean;
  readonly label?: string;
  /** To the left, in degrees. */
  readonly bend?: number;
}

export interface Figure {
  readonly nodes: readonly FigureNode[];
  readonly edges: readonly FigureEdge[];
  /** Whether nodes of one height form a level. */
  readonly levelled: boolean;
  readonly caption?: readonly string[];
}

function options(list: readonly (string | false | undefined | 0)[]): string {
  const given = list.filter(Boolean);
  return given.length > 0 ? ` [${given.join(', ')}]` : '';
}

function quoted(lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;').replace(/\s/g, ' ')).join('\\n')}"`;
}

function dotNode({ lines, shape, shade, dashed, double, initial }: FigureNode, index: number): string[] {
  const style = [shape === 'rounded' && 'rounded', shade && 'filled', dashed && 'dashed'].filter(Boolean).join();
  const attributes = options([
    `label=${quoted(lines)}`,
    `shape=${shape === 'circle' ? 'ellipse' : 'box'}`,
    style && `style="${style}"`,
    shade && `fillcolor=${shade === 'dark' ? 'gray65' : 'gray90'}`,
    double && 'peripheries=2',
  ]);
  return [`n${index}${attributes};`, ...(initial ? [`start${index} [shape=point]; start${index} -> n${index};`] : [])];
}

export function toDot({ nodes, edges, levelled, caption }: Figure): string {
  const heights = levelled ? [...new Set(nodes.map(({ y }) => y))] : [];
  const lines = [
    ...(caption ? [`label=${quoted(caption)};`] : []),
    ...nodes.flatMap(dotNode),
    ...heights.map(
      (height) => `{ rank=same; ${nodes.flatMap(({ y }, index) => (y === height ? `n${index};` : [])).join(' ')} }`,
    ),
    ...edges.map(
      ({ from, to, dashed, bold, label }) =>
        `n${from} -> n${to}${options([dashed && 'style=dashed', bold && 'penwidth=2.5', label && `label=${quoted([label])}`])};`,
    ),
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

function mathematics(signs: string, names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name, at) => [signs[at], `$${name.replace(/^\w/, '\\$&')}$`]));
}

const LATEX: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '[': '{[}',
  ']': '{]}',
  '¬': '$\\lnot$',
  '′': "$'$",
  '…': '\\dots{}',
  ...mathematics('∧∨→↔×−≈≤≥≠', 'land lor rightarrow leftrightarrow times - approx le ge ne'),
  ...mathematics(
    'αβγδεζηθικλξπρστφψμνω',
    'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda xi pi rho sigma tau varphi psi mu nu omega',
  ),
  ...Object.fromEntries([...'₀₁₂₃₄₅₆₇₈₉'].map((sign, digit) => [sign, `\\textsubscript{${digit}}`])),
  ...Object.fromEntries([...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((sign, digit) => [sign, `\\textsuperscript{${digit}}`])),
};

function latex(text: string): string {
  return [...text.replace(/\s/g, ' ')].map((sign) => LATEX[sign] ?? sign.replace(/[#$%&_{}]/, '\\$&')).join('');
}

const PIXELS_PER_CENTIMETRE = 42;
/** TeX has no length beyond 575 cm. */
const MOST_CENTIMETRES = 400;

/** TikZ overflows in working out the bend of a longer edge. */
const LONGEST_BEND = 15 * PIXELS_PER_CENTIMETRE;

function coordinate(x: number, y: number): string {
  return `(${[x, -y].map((pixels) => (pixels / PIXELS_PER_CENTIMETRE).toFixed(2)).join(', ')})`;
}

function curve(from: FigureNode, to: FigureNode, bend: number): string {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(across, down);
  if (length < LONGEST_BEND) return `bend left=${bend}`;
  const bulge = (Math.sin((bend * Math.PI) / 180) * 0.4 * LONGEST_BEND) / length;
  const [first, second] = [0.1, 0.9].map((part) =>
    coordinate(from.x + part * across + bulge * down, from.y + part * down - bulge * across),
  );
  return `controls={${first} and ${second}}`;
}

function tikzNode({ lines, x, y, shape, shade, dashed, double, initial }: FigureNode, index: number): string[] {
  const style = options([
    shape !== 'box' && `rounded corners=${shape === 'circle' ? 7 : 3}pt`,
    shade && `fill=black!${shade === 'dark' ? 35 : 10}`,
    dashed && 'dashed',
    double && 'double',
  ]);
  const node = `\\node[state]${style} (n${index}) at ${coordinate(x, y)} {${lines.map(latex).join('\\\\')}};`;
  return initial ? [node, `\\draw[<-] (n${index}.west) -- ++(-0.45, 0);`] : [node];
}

export function toTikz({ nodes, edges, caption = [] }: Figure): string {
  const reach = Math.max(...nodes.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)])) / PIXELS_PER_CENTIMETRE;
  const scale = Math.min(1, MOST_CENTIMETRES / reach);
  const placed = nodes.map((node) => ({ ...node, x: node.x * scale, y: node.y * scale }));
  const lines = [
    ...placed.flatMap(tikzNode),
    ...edges.map(({ from, to, dashed, bold, label, bend = 0 }) => {
      const course = from === to ? 'loop above' : Math.round(bend) && curve(placed[from], placed[to], Math.round(bend));
      const text = label ? ` node[auto, font=\\tiny] {${latex(label)}}` : '';
      return `\\path[->] (n${from}) edge${options([course, dashed && 'dashed', bold && 'very thick'])}${text} (n${to});`;
    }),
  ];
  const style = '>=stealth, state/.style={draw, align=center, font=\\scriptsize, minimum size=15pt}';
  return [
    '% Needs \\usepackage{tikz}. It shrinks to fit the page.',
    '\\begin{center}',
    '\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%',
    '\\resizebox{!}{\\ifdim\\height>0.8\\textheight0.8\\textheight\\else\\height\\fi}{%',
    `\\begin{tikzpicture}[${style}]`,
    ...lines.map((line) => `  ${line}`),
    '\\end{tikzpicture}}}',
    ...caption.map((line) => `\\par{\\footnotesize ${latex(line)}}`),
    '\\end{center}\n',
  ].join('\n');
}

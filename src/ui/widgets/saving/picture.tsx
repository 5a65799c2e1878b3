import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const MARGIN = 16;
const PNG_SCALE = 2;
/** Browsers refuse a larger canvas. */
const MAX_PNG_SIDE = 8000;

const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'stroke-linecap',
  'opacity',
  'display',
  'paint-order',
];
const TYPE = ['font-family', 'font-size', 'font-weight', 'text-anchor', 'white-space'];

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** Draws SVG content out of sight, and writes it with the page's styles inside, cropped to what it covers. */
export function takePicture(content: ReactElement, caption: readonly string[] = []): Picture {
  const stage = document.body.appendChild(document.createElement('div'));
  stage.style.cssText = 'position: fixed; visibility: hidden; background: var(--surface)';
  const root = createRoot(stage);
  try {
    flushSync(() => root.render(<svg aria-hidden="true">{content}</svg>));
    const live = stage.firstElementChild as SVGSVGElement;
    const drawn = live.getBBox();
    for (const [row, line] of caption.entries()) {
      const text = live.appendChild(document.createElementNS(live.namespaceURI, 'text'));
      text.textContent = line;
      const place = {
        x: drawn.x,
        y: drawn.y + drawn.height + 26 + 17 * row,
        style: 'fill: var(--muted); font: 12px var(--sans)',
      };
      for (const [name, value] of Object.entries(place)) text.setAttribute(name, String(value));
    }
    const copy = live.cloneNode(true) as SVGSVGElement;
    const copies = copy.querySelectorAll<SVGElement>('*');
    live.querySelectorAll('*').forEach((element, index) => {
      const style = getComputedStyle(element);
      const properties = element.matches('text, tspan') ? [...PAINT, ...TYPE] : PAINT;
      for (const property of properties) copies[index].style.setProperty(property, style.getPropertyValue(property));
    });
    const box = live.getBBox();
    const [width, height] = [box.width, box.height].map((side) => Math.ceil(side + 2 * MARGIN));
    const [x, y] = [box.x - MARGIN, box.y - MARGIN];
    const paper = document.createElementNS(copy.namespaceURI, 'rect');
    const fill = getComputedStyle(stage).backgroundColor;
    for (const [name, value] of Object.entries({ x, y, width, height, fill })) paper.setAttribute(name, String(value));
    copy.prepend(paper);
    copy.removeAttribute('aria-hidden');
    for (const [name, value] of Object.entries({ width, height, viewBox: `${x} ${y} ${width} ${height}` }))
      copy.setAttribute(name, String(value));
    return { svg: new XMLSerializer().serializeToString(copy), width, height };
  } finally {
    root.unmount();
    stage.remove();
  }
}

export async function toPng({ svg, width, height }: Picture): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_PNG_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

import { printable } from '../../text/characters.js';

/** The width of a character: the type is monospaced, so that text can be fitted without measuring. */
export const CHARACTER = 7.3;
/** The height of a line of text. */
export const LINE = 18;

/** The colours of Okabe and Ito, which colour-blind readers tell apart, with grey for black. */
const COLOURS = ['#0072b2', '#e69f00', '#56b4e9', '#009e73', '#d55e00', '#cc79a7', '#8c8c8c'];
const STYLE = [
  '.spanwise{font:12px ui-monospace,Menlo,Consolas,"DejaVu Sans Mono",monospace}',
  '.spanwise .page{fill:#fff}.spanwise text{fill:#1f2328}.spanwise .faint{fill:#59636e}',
  '.spanwise .lane{fill:#eef1f4}.spanwise line{stroke:#c4ccd4}.spanwise .heading{font-weight:700}',
  '@media(prefers-color-scheme:dark){',
  '.spanwise .page{fill:#0d1117}.spanwise text{fill:#e6edf3}.spanwise .faint{fill:#9ba4ae}',
  '.spanwise .lane{fill:#1c222b}.spanwise line{stroke:#3d444d}}',
].join('');

/** A rectangle, in pixels. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Text from anywhere, as text of XML. */
function xml(text: string): string {
  return printable(text)
    .replace(/[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const pixels = (amount: number): number => Math.round(amount * 100) / 100;

function sidesOf({ x, y, width, height }: Box): string {
  return `x="${pixels(x)}" y="${pixels(y)}" width="${pixels(width)}" height="${pixels(height)}"`;
}

/** An SVG document that is drawn from the top down. */
export class Canvas {
  readonly width: number;
  /** How far down the drawing has come. */
  y = 0;
  /** What the user should be told of the drawing. */
  readonly notes: string[] = [];
  readonly #elements: string[] = [];
  readonly #patterns = new Map<number, string>();

  constructor(width: number) {
    this.width = width;
  }

  /** Text whose middle is at the height `y`. */
  text(x: number, y: number, text: string, { style = '', anchor = 'start' } = {}): void {
    const more =
      (style && ` class="${style}"`) + (anchor === 'start' ? '' : ` text-anchor="${anchor}"`);
    this.#elements.push(`<text x="${pixels(x)}" y="${pixels(y + 4)}"${more}>${xml(text)}</text>`);
  }

  line(x1: number, y1: number, x2: number, y2: number): void {
    const ends = Object.entries({ x1, y1, x2, y2 }).map(([name, at]) => `${name}="${pixels(at)}"`);
    this.#elements.push(`<line ${ends.join(' ')}/>`);
  }

  /** The ground of a lane. */
  lane(box: Box): void {
    this.#elements.push(`<rect class="lane" ${sidesOf(box)}/>`);
  }

  /** A bar in the nth colour, with the text that shows when it is pointed at. */
  bar(box: Box, colour: number, title: string): void {
    const fill = this.#fillOf(colour);
    this.#elements.push(`<rect ${sidesOf(box)} fill="${fill}"><title>${xml(title)}</title></rect>`);
  }

  /** The document, which ends where the drawing has come to. */
  lines(title: string): string[] {
    const { width } = this;
    const height = Math.ceil(this.y);
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" class="spanwise" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
      `<title>${xml(title)}</title>`,
      `<style>${STYLE}</style>`,
      ...this.#patterns.values(),
      `<rect class="page" width="${width}" height="${height}" rx="6"/>`,
      ...this.#elements,
      '</svg>',
    ];
  }

  /** Past the last colour they come again with stripes, at another angle each time round. */
  #fillOf(index: number): string {
    const colour = COLOURS[index % COLOURS.length];
    const round = Math.floor(index / COLOURS.length);
    if (!round) return colour;
    const id = `spanwise-${index}`;
    this.#patterns.set(
      index,
      `<pattern id="${id}" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(${round * 45})"><path d="M0 0h6v6H0z" fill="${colour}"/><path d="M0 0h2v6H0z" fill="#fff"/></pattern>`,
    );
    return `url(#${id})`;
  }
}

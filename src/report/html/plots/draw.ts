import * as Plot from '@observablehq/plot';
// Its build in one file, which loads in a third of the time.
import { parseHTML } from 'linkedom/worker';
import { Markup, printable } from '../../markup.js';

export const FRAME = {
  width: 600,
  height: 330,
  marginLeft: 72,
  marginRight: 24,
  marginTop: 34,
  marginBottom: 46,
} as const;

const GEOMETRY: readonly string[] = ['d', 'transform', 'x', 'y', 'x1', 'x2', 'y1', 'y2', 'cx', 'cy'];

/** Observable Plot's drawing as inline SVG that takes its size, fonts and colours from the page. */
export function draw(options: Plot.PlotOptions, description: string): Markup {
  const { document } = parseHTML('<!doctype html><html></html>');
  const svg = Plot.plot({ ...FRAME, ...options, document, className: 'drawing' });
  svg.querySelector('style')?.remove();
  for (const name of ['width', 'height', 'font-family', 'font-size']) svg.removeAttribute(name);
  for (const element of svg.querySelectorAll('*')) {
    element.removeAttribute('aria-label');
    // A tenth of a pixel is fine enough, and halves the size.
    for (const name of GEOMETRY.filter((name) => element.hasAttribute(name))) {
      element.setAttribute(name, (element.getAttribute(name) ?? '').replace(/(\.\d)\d+(?![\de])/g, '$1'));
    }
  }
  svg.setAttribute('role', 'img');
  svg.setAttribute('aria-label', printable(description).replace(/[<>&"]/g, ' '));
  return new Markup(svg.outerHTML);
}

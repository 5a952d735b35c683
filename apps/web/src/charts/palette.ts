// Colours that readers with any common colour blindness can tell apart (Okabe and Ito; Tol; ColorBrewer).

export const INK = '#1c2430';
export const MUTED = '#5b6675';
export const RULE = '#1c243017';
export const FAINT = '#c6ccd4';
export const BLUE = '#0072b2';
export const ORANGE = '#e69f00';
export const SKY = '#56b4e9';
export const LIMIT = '#b8420e';
export const FAILED = '#882255';
export const FONT = '-apple-system, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif';

const SERIES = [BLUE, ORANGE, '#009e73', '#cc79a7', SKY, '#d55e00', '#332288', '#6b6b6b'];

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Past the chosen colours, hues go round by the golden angle, lighter and darker in turn, so none comes twice. */
export function colourAt(position: number): string {
  if (position < SERIES.length) return SERIES[position];
  const channel = (third: number): string =>
    Math.round((position % 2 ? 150 : 85) + 80 * Math.cos(GOLDEN_ANGLE * position + (2 * Math.PI * third) / 3))
      .toString(16)
      .padStart(2, '0');
  return `#${[0, 1, 2].map(channel).join('')}`;
}

/** From low to high. */
export const RAMP = ['#f7fcf0', '#ccebc5', '#7bccc4', '#3f9fcb'];

export const UNSELECTED = { label: 'Not selected', colour: '#dde1e6' };

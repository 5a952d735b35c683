// The headings of a site's spectrum as reports write them: Sa(T), Sa/g, Period T (sec), Design spectral acceleration, g.
import { describeKind, parseUnit } from '@spandrel/base';

const PERIOD = /^(t|tn|periods?|periodo|periode|periyot|periyod)$/;
const ACCELERATION = /^(p?sa|sam|se|sae|acc|accel|accelerations?|aceleracion|ivmes?i?|pseudoacceleration)$/;
/** Words that leave a heading's meaning as it is. */
const PLAIN =
  /^(spectral|spectrum|pseudo|elastic|design|response|horizontal|target|site|specific|mean|median|uniform|hazard|uhs|mcer?|dbe|natural|vibration|structural|oscillator|values?|ordinates?|of|in|de|espectral|spektral|yatay|elastik|tasar[iı]m)$/;
/** Words that make it something else. */
const OTHER =
  /^(vertical|d[uü][sş]ey|log\d*|ln|sigma|std|deviation|ratio|damp\w+|return|velocity|displacement|[x×]\d*|10+)$/;
/** The period that it is a function of, and the usual damping. */
const ASIDE =
  /[([]\s*T[n1]?\s*(?:[,;][^()[\]]*\b5\s*%\s*)?[)\]]|(?:[ξζ]\s*=\s*)?(?<![\d.])5\s*%(?:[ -]*damp\w+)?/gu;

function measures(unit: string): string | undefined {
  const parsed = unit ? parseUnit(unit) : undefined;
  return parsed && describeKind(parsed);
}

/** A heading without its unit, which stands in brackets, behind a slash or last. */
function splitUnit(text: string): { name: string; unit?: string } {
  const bracketed = /[([]\s*(?:in\s+(?=\S))?([^()[\]]*[^()[\]\s,;])[\s,;]*[)\]]/.exec(text);
  if (bracketed) return { name: text.replace(bracketed[0], ' '), unit: bracketed[1].replace(/^[\s,;]+/, '') };
  for (const { index } of text.matchAll(/[\s,_/]+/g)) {
    const unit = text.slice(index).replace(/^[\s,_/]+(in\s+(?=\S))?/, '');
    if (/time|acceleration/.test(measures(unit) ?? '')) return { name: text.slice(0, index), unit };
  }
  return { name: text };
}

/** `period` or `sa`, with any unit in brackets, if a heading says so in other words; or else the heading as it is. */
export function plainSpectrumHeading(heading: string): string {
  const { name, unit } = splitUnit(
    heading
      .replace(ASIDE, ' ')
      .replace(/[([][\s,;]*[)\]]/g, ' ')
      .trim(),
  );
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/^s_(?=a|e)/, 's')
    .split(/[\s,_-]+/)
    .filter(Boolean);
  const kind = measures(unit ?? '');
  const [isPeriod, isAcceleration] = [PERIOD, ACCELERATION].map((pattern) =>
    words.some((word) => pattern.test(word)),
  );
  const isPlain = words.every((word) => [PERIOD, ACCELERATION, PLAIN].some((pattern) => pattern.test(word)));
  if (words.length === 0 || words.some((word) => OTHER.test(word)) || /[()[\]/*]/.test(name)) return heading;
  const withUnit = (plain: string): string => (unit ? `${plain} (${unit})` : plain);
  if (isPeriod && !isAcceleration && (isPlain || kind === 'a time')) return withUnit('period');
  if (kind === 'an acceleration' ? isAcceleration || isPlain : isAcceleration && isPlain && !isPeriod)
    return withUnit('sa');
  return heading;
}

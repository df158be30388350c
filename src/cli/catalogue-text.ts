import type { Claim } from '../../spec/catalogue/claim.js';
import { checkerFile } from '../checkers/registry.js';
import { bold, hanging, padded, type Screen, widest, wrapped } from '../report/terminal/layout.js';
import { plainMath } from '../report/terminal/plain-math.js';

export function listClaims(claims: readonly Claim[], screen: Screen): string {
  const rows = [
    ['Claim', 'Kind', 'Title', 'Uses'],
    ...claims.map(({ id, kind, title, uses }) => [id, kind, title, uses.join(' ')]),
  ];
  const widths = rows[0].map((_, column) => widest(rows.map((row) => row[column])) + 2);
  const [heading, ...lines] = rows.map((row) =>
    row
      .map((cell, column) => padded(cell, widths[column]))
      .join('')
      .trimEnd(),
  );
  return [bold(heading, screen), ...lines].join('\n');
}

export function explainClaim(claim: Claim, all: readonly Claim[], screen: Screen): string {
  const { id, kind, title, statement, uses, errata = [], misprints = [] } = claim;
  const entry = (label: string, text: string): string[] => hanging(padded(label, 12), plainMath(text), screen);
  return [
    bold(`${id}  ${title} (${kind})`, screen),
    '',
    ...wrapped(plainMath(statement), screen.width),
    '',
    ...entry('Uses', uses.join(', ')),
    ...entry(
      'Used by',
      all
        .filter((other) => other.uses.includes(id))
        .map((other) => other.id)
        .join(', '),
    ),
    ...errata.flatMap(({ about, printed, repair }, index) => [
      ...entry('Erratum', `(in the ${about}) ${printed}`),
      ...entry('  repair', repair === errata[index - 1]?.repair ? 'The same.' : repair),
    ]),
    ...misprints.flatMap((misprint) => entry('Misprint', misprint)),
    ...entry('Checker', checkerFile(id)),
    ...entry('Check it', `queens-audit audit ${id}`),
  ].join('\n');
}

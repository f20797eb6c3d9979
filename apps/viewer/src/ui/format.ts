const THREE_FIGURES = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });

export const figure = (value: number): string =>
  (Math.abs(value) < 1000 ? THREE_FIGURES : WHOLE).format(value).replace('-', '−');

export const millimetres = (value: number): string => `${figure(value)}\u00a0mm`;

export function volume(cubicMillimetres: number): string {
  if (cubicMillimetres >= 1e9) return `${figure(cubicMillimetres / 1e9)}\u00a0m³`;
  return cubicMillimetres >= 1e4
    ? `${figure(cubicMillimetres / 1e3)}\u00a0cm³`
    : `${figure(cubicMillimetres)}\u00a0mm³`;
}

export const count = (amount: number, one: string, many = `${one}s`): string =>
  `${WHOLE.format(amount)}\u00a0${amount === 1 ? one : many}`;

/** Core's reasons are clauses. */
export const sentence = (text: string): string =>
  text.charAt(0).toUpperCase() + text.slice(1).replace(/[^.!?]$/, '$&.');

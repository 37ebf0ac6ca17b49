/** To so many significant digits, which keeps a computed number short in a case or a message. */
export const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

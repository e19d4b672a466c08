// Complex arithmetic that knows its own rounding error, so that noise is never taken for a difference.

/** The true value lies within `radius` of this one. A radius that is not finite means that nothing is known. */
export interface Ball {
  re: number;
  im: number;
  radius: number;
}

export const UNKNOWN_BALL: Ball = { re: Number.NaN, im: Number.NaN, radius: Number.NaN };

export const exactly = (re: number, im = 0): Ball => ({ re, im, radius: 0 });

export const modulus = ({ re, im }: Ball): number => (im === 0 ? Math.abs(re) : Math.hypot(re, im));

/** The result of one step. The last term covers a number that was too small for a float. */
export const inexactly = (re: number, im: number, radius = 0): Ball => ({
  re,
  im,
  radius: radius + 4 * Number.EPSILON * (Math.abs(re) + Math.abs(im)) + 1e-300,
});

export const plus = (a: Ball, b: Ball): Ball => inexactly(a.re + b.re, a.im + b.im, a.radius + b.radius);

export const minus = (a: Ball, b: Ball): Ball => plus(a, { re: -b.re, im: -b.im, radius: b.radius });

export const times = (a: Ball, b: Ball): Ball =>
  inexactly(
    a.re * b.re - a.im * b.im,
    a.re * b.im + a.im * b.re,
    modulus(a) * b.radius + modulus(b) * a.radius + a.radius * b.radius,
  );

export function reciprocal(z: Ball): Ball {
  const size = modulus(z);
  if (!(z.radius < size / 2)) return UNKNOWN_BALL;
  return inexactly(z.re / size / size, -z.im / size / size, z.radius / size / (size - z.radius));
}

export function exponential(z: Ball): Ball {
  const size = Math.exp(z.re);
  if (!(z.radius < 1)) return UNKNOWN_BALL;
  return inexactly(size * Math.cos(z.im), size * Math.sin(z.im), size * Math.expm1(z.radius));
}

export function logarithm(z: Ball): Ball {
  const size = modulus(z);
  if (!(z.radius < size / 2)) return UNKNOWN_BALL;
  // Noise must not move a negative number to the other side of the branch cut.
  const im = Math.abs(z.im) <= z.radius ? 0 : z.im;
  return inexactly(Math.log(size), Math.atan2(im, z.re), (4 * z.radius) / size + 4 * Number.EPSILON);
}

export function raised(base: Ball, exponent: Ball): Ball {
  const isWhole = exponent.radius === 0 && exponent.im === 0 && Number.isInteger(exponent.re);
  if (!isWhole || exponent.re < 1 || exponent.re > 16) return exponential(times(exponent, logarithm(base)));
  return exponent.re === 1 ? base : times(base, raised(base, exactly(exponent.re - 1)));
}

const LANCZOS = [
  0.9999999999998099, 676.5203681218851, -1259.1392167224028, 771.3234287776531, -176.6150291621406,
  12.507343278686905, -0.13857109526572012, 9.984369578019572e-6, 1.5056327351493116e-7,
];
const LANCZOS_ERROR = 1e-11;

/** Lanczos' approximation, which holds from a real part of 1/2 on. */
export function gamma(z: Ball): Ball {
  if (!(z.re > -50)) return UNKNOWN_BALL;
  if (z.re < 0.5) return times(gamma(plus(z, exactly(1))), reciprocal(z));
  const terms = LANCZOS.map((factor, at) =>
    at === 0 ? exactly(factor) : times(exactly(factor), reciprocal(plus(z, exactly(at - 1)))),
  );
  const shifted = plus(z, exactly(6.5));
  const power = exponential(minus(times(plus(z, exactly(-0.5)), logarithm(shifted)), shifted));
  return times(times(power, terms.reduce(plus)), inexactly(Math.sqrt(2 * Math.PI), 0, LANCZOS_ERROR));
}

/** Whether the two may be the same number. */
export const overlap = (a: Ball, b: Ball, allowed = 0): boolean =>
  Math.hypot(a.re - b.re, a.im - b.im) <= a.radius + b.radius + allowed;

import { expect, it } from 'vitest';
import { ComplexField, FloatField, RealField } from '../dist/index.js';

const [R, F, C] = [RealField(53), FloatField(53), ComplexField(53)];

it.each([[R], [F], [C]])('the elements of %s are ordered as numbers, and not as text', (K) => {
  expect([K.from(10) < K.from(9), K.from(-1) > K.from(-2), K.pi() < 4]).toEqual([
    false,
    true,
    true,
  ]);
  expect([Number(K.from('1/4')), Number(K.pi())]).toEqual([0.25, Math.PI]);
});

it('keeps the text in templates and concatenations', () => {
  const x = R.pi();
  expect([`${x}`, x + '', String(x), [x].join()]).toEqual(Array(4).fill(x.toString()));
});

it.each([4, 10, 24, 30, 47])('converts a ball that is as accurate as %i bits allow', (prec) => {
  const K = RealField(prec);
  expect([K.pi() < 4, K.from(2).sqrt() > 1]).toEqual([true, true]);
  expect(() => Number(K.ball(1, 0.5))).toThrow(expect.objectContaining({ code: 'UNABLE' }));
});

it('makes no number of a wide ball, or of a complex one', () => {
  expect(() => R.ball(1, 0.5) < 1.25).toThrow(expect.objectContaining({ code: 'UNABLE' }));
  expect(() => Number(C.i)).toThrow(expect.objectContaining({ code: 'DOMAIN' }));
  expect(Number(R.zero.inv())).toBeNaN();
});

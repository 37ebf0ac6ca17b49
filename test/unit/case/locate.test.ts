import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CaseError } from '../../../src/case/errors';
import { locate } from '../../../src/case/text/locate';
import { readCase } from '../../../src/case/text/read';
import { refusal } from './fixtures';

const text = `{
  "version": 1, // a comment
  "domain": { "size": [1, 2], "cells": [16, 32] },
  "fluids": { "inner": "water", "outer": "air" },
  "shapes": [
    { "type": "circle", "center": [0.5, 1], "radius": 0.25 },
    { "type": "formula", "expression": "x - 0.1" },
  ]
}`;

test.each([
  ['"radius": 0.25', '"radius": -1', 6, 45, '"radius": -1'],
  ['"radius"', '"radios"', 6, 45, '"radios": 0.25'],
  ['"radius"', '"r a.d"', 6, 45, '"r a.d": 0.25'],
  [', "radius": 0.25', '', 6, 5, '{ "type": "circle", "center": [0.5, 1] }'],
  ['[16, 32]', '[16, "a"]', 3, 45, '"a"'],
  ['x - 0.1', 'x -', 7, 26, '"expression": "x -"'],
  ['"water",', '"water"', 4, 32, '"outer"'],
  ['"outer"', '"inner"', 4, 33, '"inner"'],
  ['\n}', '\n', 8, 3, ']'],
])('%s written as %s is placed', (right, wrong, line, column, marked) => {
  for (const ending of ['\n', '\r\n']) {
    const faulty = text.replace(right, wrong).replaceAll('\n', ending);
    const place = locate(
      faulty,
      refusal(() => readCase(faulty)),
    );
    expect([place.line, place.column, faulty.substr(place.offset, place.length)]).toEqual([line, column, marked]);
  }
});

test('any slip of the keyboard is a case, or a mistake with a place in the text', () => {
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(5), fc.string({ maxLength: 3 }), (at, removed, typed) => {
      const faulty = text.slice(0, at) + typed + text.slice(at + removed);
      try {
        readCase(faulty);
      } catch (error) {
        expect(error).toBeInstanceOf(CaseError);
        expect(locate(faulty, error).offset).toBeLessThan(faulty.length);
      }
    }),
    { seed: 9, numRuns: 300 },
  );
});

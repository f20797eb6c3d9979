import { InvalidInputError, LimitError } from '@polypatch/core';
import { readModel } from '@polypatch/occt';
import { openBox, prismStep } from '@polypatch/testing/prism-step';
import { Entities } from '@polypatch/testing/step-entities';
import { describe, expect, test } from 'vitest';
import { boundsOf, bytesOf, freeEdges, kernel, make, nodesOf, textOf } from './support.js';

const read = (text: string, options = {}) => readModel(kernel, bytesOf(text), options);
const cube = textOf(make.toStep(make.box([0, 0, 0], [1, 1, 1])));

describe('units', () => {
  test.each([
    ['.MILLI.', 'mm', 1],
    ['.CENTI.', 'cm', 10],
    ['$', 'm', 1000],
    ['.MICRO.', 'µm', 0.001],
    ['.KILO.', 'km', 1e6],
  ])('the prefix %s is reported as %s', (prefix, unit, millimetres) => {
    const model = read(cube.replace('.MILLI.', prefix));
    expect(model.unit).toBe(unit);
    expect(boundsOf(model)[1]).toEqual([millimetres, millimetres, millimetres]);
  });

  test('inches become millimetres, also in placements', () => {
    const model = read(prismStep([openBox(1, 1, 1)], { unit: 'inch', places: [[2, 0, 0]] }));
    expect(model.unit).toBe('inch');
    expect(boundsOf(model)).toEqual([
      [50.8, 0, 0],
      [76.2, 25.4, 25.4],
    ]);
  });
});

describe('names', () => {
  const nameOf = (raw: number[]) => {
    const [before, ...rest] = prismStep([openBox()], { name: '@' }).split('@');
    return readModel(
      kernel,
      Buffer.concat([bytesOf(before), ...rest.flatMap((text) => [Buffer.from(raw), bytesOf(text)])]),
    ).parts[0].name;
  };
  const utf8 = (text: string) => [...bytesOf(text)];

  test.each([
    ['\\X2\\ escapes', utf8('\\X2\\30D630E9\\X0\\1'), 'ブラ1'],
    ['\\X\\ escapes', utf8('Geh\\X\\E4use'), 'Gehäuse'],
    ['doubled quotes', utf8("6'' pipe"), "6' pipe"],
    ['UTF-8', utf8('Крыло 翼 ü'), 'Крыло 翼 ü'],
    ['Windows-1252', [0x47, 0x72, 0xf6, 0xdf, 0x65], 'Größe'],
    ['Windows-1251', [0xca, 0xee, 0xf0, 0xef, 0xf3, 0xf1], 'Корпус'],
    ['GBK', [0xc1, 0xe3, 0xbc, 0xfe], '零件'],
    ['Shift JIS, with a backslash for a second byte', [0x83, 0x5c, 0x83, 0x8a, 0x83, 0x62, 0x83, 0x68], 'ソリッド'],
  ])('in %s are readable', (_, raw, name) => expect(nameOf(raw)).toBe(name));

  test.each([
    ['letters', 'a'.repeat(40_000), 'a'.repeat(4999)],
    ['wide characters', '翼'.repeat(40_000), '翼'.repeat(4999)],
    ['doubled quotes', "''".repeat(20_000), "'".repeat(2499)],
  ])('of very many %s are cut', (_, raw, name) => expect(nameOf(utf8(raw))).toBe(name));

  test('that are label addresses give way to the name option', () => {
    expect(read(prismStep([openBox()], { name: '=>[0:1:1:2]' }), { name: 'Wing' }).roots[0].name).toBe('Wing');
  });

  test('of placements are used only where they tell more than a number', () => {
    const namesWith = (...names: string[]) => {
      const text = prismStep([openBox()], {
        places: [
          [0, 0, 0],
          [50, 0, 0],
        ],
      });
      return read(
        text.replaceAll("OCCURRENCE('','Box'", () => `OCCURRENCE('','${names.shift()}'`),
      ).roots[0].children.map(({ name }) => name);
    };
    expect(namesWith('NAUO1', 'NAUO2')).toEqual(['Box', 'Box']);
    expect(namesWith('Left', 'Right')).toEqual(['Left', 'Right']);
  });
});

describe('an assembly', () => {
  const twice = prismStep([openBox()], {
    places: [
      [0, 0, 0],
      [50, 0, 0],
    ],
  });

  test('keeps its tree, and a repeated part is one part', () => {
    const model = read(twice);
    expect(nodesOf(model.roots).map(({ name, part }) => [name, part])).toEqual([
      ['Assembly', undefined],
      ['Box', 0],
      ['Box', 0],
    ]);
    expect(boundsOf(model)).toEqual([
      [0, 0, 0],
      [60, 20, 30],
    ]);
  });

  test.each([
    [
      'turned',
      [
        [0, 1, 0],
        [-1, 0, 0],
        [0, 0, 1],
      ],
      '$',
      [
        [80, 0, 0],
        [100, 10, 30],
      ],
    ],
    [
      'mirrored',
      [
        [-1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      '1.',
      [
        [90, 0, 0],
        [100, 20, 30],
      ],
    ],
    [
      'scaled',
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      '2.',
      [
        [100, 0, 0],
        [120, 40, 60],
      ],
    ],
  ])('may place a part %s by a transformation operator', (_, axes, scale, bounds) => {
    const directions = axes
      .map((axis, k) => `#900${k}=DIRECTION('',(${axis.map((value) => `${value}.`)}));\n`)
      .join('');
    const operator = `CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',#9000,#9001,#9003,${scale},#9002);\n${directions}#9003=CARTESIAN_POINT('',(100.,0.,0.));`;
    const text = prismStep([openBox()], { places: [[0, 0, 0]] }).replace(
      /ITEM_DEFINED_TRANSFORMATION.*/,
      () => operator,
    );
    expect(boundsOf(read(text))).toEqual(bounds);
  });

  test('may mirror a mapped item inside a part', () => {
    const part = prismStep();
    const [, representation, origin, context] = /(#\d+)=SHAPE_REPRESENTATION\('',\((#\d+),.*,(#\d+)\)/.exec(part)!;
    const mapped = `#9000=DIRECTION('',(-1.,0.,0.));#9001=DIRECTION('',(0.,1.,0.));#9002=CARTESIAN_POINT('',(100.,0.,0.));
      #9003=CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',#9000,#9001,#9002,$,$);#9004=REPRESENTATION_MAP(${origin},${representation});
      #9005=MAPPED_ITEM('',#9004,#9003);#9006=SHAPE_REPRESENTATION('',(#9005),${context});`;
    const text = part.replace(
      /(SHAPE_DEFINITION_REPRESENTATION\(#\d+),#\d+\);/,
      (_, head) => `${head},#9006);${mapped}`,
    );
    expect(boundsOf(read(text))).toEqual([
      [90, 0, 0],
      [100, 20, 30],
    ]);
  });

  test.each(['as the standard asks', 'the other way round'])('places a part hundreds of times, related %s', (way) => {
    const matricesOf = (count: number) => {
      const places = Array.from({ length: count }, (_, i) => [i, 2 * i, 3]);
      let text = prismStep([openBox()], { unit: 'inch', places });
      if (way.includes('other')) text = text.replace(/(REPRESENTATION_RELATIONSHIP\('','',)(#\d+),(#\d+)/g, '$1$3,$2');
      const { roots, parts } = read(text);
      expect([roots.length, parts.length, roots[0].children.length]).toEqual([1, 1, count]);
      return roots[0].children.map(({ name, matrix }) => [name, matrix!.map((value) => value.toFixed(6))]);
    };
    const many = matricesOf(300);
    expect(many.slice(0, 5)).toEqual(matricesOf(5));
    expect(Math.abs(Number(many[299][1][12]))).toBeCloseTo(299 * 25.4, 6);
  });

  const chain = (levels: number, copies: number, isCyclic = false) => {
    const step = new Entities();
    const context = step.context('mm');
    const products = Array.from({ length: levels }, (_, i) => step.product(`Level ${i}`, [], context));
    products
      .slice(1)
      .forEach((product, i) => Array.from({ length: copies }, () => step.place(product, products[i], [0, 0, 0])));
    if (isCyclic) step.place(products[0], products.at(-1)!, [0, 0, 0]);
    return step.toString();
  };

  test('is refused if it is too deep, too large or contains itself', () => {
    expect(() => read(chain(500, 1))).toThrow(/more than 100 levels deep/);
    expect(() => read(chain(30, 10))).toThrow(/more than 1,000,000 instances/);
    expect(() => read(chain(3, 1, true))).toThrow(LimitError);
  });
});

describe('parts in other files', () => {
  const referring = (partFile: string) =>
    prismStep([], {
      places: [
        [0, 0, 0],
        [50, 0, 0],
      ],
      partFile,
    });
  const readAmong = (first: string, files: Record<string, string>) => {
    const asked: string[] = [];
    const readFile = (name: string) => (asked.push(name), name in files ? bytesOf(files[name]) : undefined);
    return { ...read(first, { readFile }), asked };
  };

  test('are read once, in their own unit, and from the folder of the file that names them', () => {
    const model = readAmong(referring('sub/pair.step'), {
      'sub/pair.step': referring('./würfel.step'),
      'sub/würfel.step': prismStep([openBox(1, 1, 1)], { unit: 'inch' }),
    });
    expect(model).toMatchObject({
      asked: ['sub/pair.step', 'sub/würfel.step'],
      parts: { length: 1 },
      unit: 'inch+mm',
      warnings: [],
    });
    expect(boundsOf(model)).toEqual([
      [0, 0, 0],
      [125.4, 25.4, 25.4],
    ]);
  });

  test('are named if they are absent', () => {
    expect(() => read(referring('box.step'))).toThrow(/absent: box\.step/);
    expect(() => read(referring('/dev/urandom'))).toThrow(/absent: \/dev\/urandom/);
  });

  test('are named if they are damaged', () => {
    expect(() => readAmong(referring('box.step'), { 'box.step': 'ISO-10303-21; nonsense' })).toThrow(
      /box\.step was left out/,
    );
  });

  test('that refer to each other are refused', () => {
    expect(() =>
      readAmong(referring('a.step'), { 'a.step': referring('b.step'), 'b.step': referring('a.step') }),
    ).toThrow(LimitError);
  });
});

describe('a solid that lacks faces', () => {
  const faces = [...cube.matchAll(/(#\d+) = ADVANCED_FACE/g)].map(([, id]) => id);
  const without = (...lost: string[]) =>
    cube.replace(/CLOSED_SHELL\('',\([^)]*\)/, `CLOSED_SHELL('',(${faces.filter((id) => !lost.includes(id))})`);

  test('is still declared closed, and its faces carry their entities', () => {
    const model = read(without(faces[5]));
    expect(model.warnings).toEqual([]);
    expect(model.parts[0].faces.map(({ name, inClosedShell }) => [name, inClosedShell])).toEqual(
      faces.slice(0, 5).map((id) => [id, true]),
    );
    expect(freeEdges(model.parts[0]).filter(({ curve }) => curve)).toHaveLength(4);
  });

  test('stays one part when it falls in two', () => {
    const { parts } = read(without(...faces.slice(2)));
    expect(parts.map((part) => part.faces.map(({ inClosedShell }) => inClosedShell))).toEqual([[true, true]]);
  });

  test('is told from a surface model', () => {
    expect(read(prismStep()).parts[0].faces.some(({ inClosedShell }) => inClosedShell)).toBe(false);
  });

  test('names a face that the kernel could not read', () => {
    const model = read(cube.replace(/(ADVANCED_FACE\('',\(#\d+\),)#\d+/, '$1$'));
    expect(model.warnings).toEqual([`The kernel could not read face ${faces[0]}.`]);
    expect(freeEdges(model.parts[0])).toHaveLength(4);
  });
});

test('a file of curves gives edges with curves, and one of nothing an error', () => {
  const [part] = readModel(kernel, make.toStep(make.compound(make.edgesOf(make.box([0, 0, 0], [1, 1, 1]))))).parts;
  expect(part.faces).toEqual([]);
  expect(part.edges.filter(({ curve, faces }) => curve && faces.length === 0)).toHaveLength(12);
  expect(() => read(prismStep([]))).toThrow(/no faces and no curves/);
});

test.each(['HEADER;', 'DATA;'])('a licence in full, as a comment after %s, changes nothing', (place) => {
  const licence = `/* ${"It's free; use it (at your own risk).\n".repeat(2000)} */`;
  expect(read(cube.replace(place, `${place}\n${licence}`))).toEqual(read(cube));
});

test('a file that is cut off is refused', () => {
  expect(() => read(cube.slice(0, cube.length / 2))).toThrow(InvalidInputError);
});

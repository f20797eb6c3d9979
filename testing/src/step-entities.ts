/** The records of an AP214 file that surround its geometry: products, units, placements and colours. */

export interface Product {
  name: string;
  definition: string;
  representation: string;
  origin: string;
}

const reals = (values: number[]): string => values.map((value) => value.toFixed(10)).join();

export class Entities {
  private readonly records: string[] = [];
  private readonly application = this.add(`APPLICATION_CONTEXT('automotive design')`);

  /** Gives the record's reference, such as `#12`. */
  add(record: string): string {
    return `#${this.records.push(record)}`;
  }

  point(point: number[]): string {
    return this.add(`CARTESIAN_POINT('',(${reals(point)}))`);
  }

  direction(vector: number[]): string {
    return this.add(`DIRECTION('',(${reals(vector.map((value) => value / Math.hypot(...vector)))}))`);
  }

  /** The normal is upright or level. */
  axes(origin: number[], normal = [0, 0, 1]): string {
    const across = normal[2] === 0 ? [0, 0, 1] : [1, 0, 0];
    return this.add(`AXIS2_PLACEMENT_3D('',${this.point(origin)},${this.direction(normal)},${this.direction(across)})`);
  }

  context(unit: 'mm' | 'inch'): string {
    let length = this.add('(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))');
    if (unit === 'inch') {
      const measure = this.add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),${length})`);
      const exponents = this.add('DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)');
      length = this.add(`(CONVERSION_BASED_UNIT('INCH',${measure})LENGTH_UNIT()NAMED_UNIT(${exponents}))`);
    }
    const angle = this.add('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))');
    const units = `GLOBAL_UNIT_ASSIGNED_CONTEXT((${length},${angle}))`;
    return this.add(`(GEOMETRIC_REPRESENTATION_CONTEXT(3)${units}REPRESENTATION_CONTEXT('',''))`);
  }

  product(name: string, items: string[], context: string): Product {
    const field = this.add(`PRODUCT_CONTEXT('',${this.application},'mechanical')`);
    const product = this.add(`PRODUCT('${name}','${name}','',(${field}))`);
    const formation = this.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
    const stage = this.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${this.application},'design')`);
    const definition = this.add(`PRODUCT_DEFINITION('design','',${formation},${stage})`);
    const origin = this.axes([0, 0, 0]);
    const representation = this.add(`SHAPE_REPRESENTATION('',(${[origin, ...items]}),${context})`);
    this.add(`SHAPE_DEFINITION_REPRESENTATION(${this.shapeOf(definition)},${representation})`);
    return { name, definition, representation, origin };
  }

  /** Gives each of the entities by which a style may name the placement. */
  place(
    part: Product,
    assembly: Product,
    place: number[],
    name = part.name,
  ): Record<'usage' | 'relationship' | 'shape', string> {
    const usage = this.add(
      `NEXT_ASSEMBLY_USAGE_OCCURRENCE('','${name}','',${assembly.definition},${part.definition},$)`,
    );
    const move = this.add(`ITEM_DEFINED_TRANSFORMATION('','',${part.origin},${this.axes(place)})`);
    const relationship = this.add(
      `(REPRESENTATION_RELATIONSHIP('','',${part.representation},${assembly.representation})` +
        `REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${move})SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
    const shape = this.shapeOf(usage);
    this.add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relationship},${shape})`);
    return { usage, relationship, shape };
  }

  /** Says that the product's shape is in another file. */
  refer({ definition, representation }: Product, file: string): void {
    const document = this.add(`DOCUMENT_FILE('${file}','','',${this.add(`DOCUMENT_TYPE('geometry')`)},'',$)`);
    const role = this.add(`IDENTIFICATION_ROLE('external document id and location',$)`);
    const source = this.add(`EXTERNAL_SOURCE(IDENTIFIER(''))`);
    this.add(`APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('${file}',${role},${source},(${document}))`);
    const reference = this.add(`APPLIED_DOCUMENT_REFERENCE(${document},'',(${definition}))`);
    this.add(`ROLE_ASSOCIATION(${this.add(`OBJECT_ROLE('mandatory',$)`)},${reference})`);
    this.add(`DOCUMENT_REPRESENTATION_TYPE('digital',${document})`);
    const property = this.add(`PROPERTY_DEFINITION('external definition','',${document})`);
    this.add(`PROPERTY_DEFINITION_REPRESENTATION(${property},${representation})`);
  }

  /** The `SURFACE_STYLE_USAGE` that fills both sides with a colour entity. */
  surfaceStyle(colour: string): string {
    const wrappers = [
      `FILL_AREA_STYLE_COLOUR('',@)`,
      `FILL_AREA_STYLE('',(@))`,
      'SURFACE_STYLE_FILL_AREA(@)',
      `SURFACE_SIDE_STYLE('',(@))`,
      'SURFACE_STYLE_USAGE(.BOTH.,@)',
    ];
    return wrappers.reduce((inner, wrapper) => this.add(wrapper.replace('@', inner)), colour);
  }

  paint(items: string[], colour: number[], context: string): void {
    const usage = this.surfaceStyle(this.add(`COLOUR_RGB('',${reals(colour)})`));
    const style = this.add(`PRESENTATION_STYLE_ASSIGNMENT((${usage}))`);
    const styled = items.map((item) => this.add(`STYLED_ITEM('',(${style}),${item})`));
    this.add(`MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(${styled}),${context})`);
  }

  toString(): string {
    const header = [
      `FILE_DESCRIPTION((''),'2;1')`,
      `FILE_NAME('','',(''),(''),'','','')`,
      `FILE_SCHEMA(('AUTOMOTIVE_DESIGN'))`,
    ];
    const data = this.records.map((record, index) => `#${index + 1}=${record}`);
    return `${['ISO-10303-21', 'HEADER', ...header, 'ENDSEC', 'DATA', ...data, 'ENDSEC', 'END-ISO-10303-21'].join(';\n')};\n`;
  }

  private shapeOf(definition: string): string {
    return this.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`);
  }
}

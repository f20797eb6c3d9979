/** Holds a request against Onshape's OpenAPI description, when the outside data is at hand. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';

interface Operation {
  parameters?: { name: string; in: string; required?: boolean }[];
  requestBody?: { required?: boolean; content: Record<string, { schema: { $ref: string } }> };
}

interface Description {
  servers: { url: string }[];
  paths: Record<string, Record<string, Operation | undefined>>;
  components: { schemas: Record<string, { properties?: object; additionalProperties?: boolean }> };
}

export interface DescribedRequest {
  method: string;
  url: URL;
  contentType: string;
  /** The JSON body, or the fields of a form. */
  fields?: object;
}

/** Gives a function that lists how a request departs from the description, or nothing without `POLYPATCH_SHARED`. */
export function loadDescription(): ((request: DescribedRequest) => string[]) | undefined {
  const folder = process.env.POLYPATCH_SHARED;
  if (!folder) return undefined;
  const description: Description = JSON.parse(readFileSync(join(folder, 'onshape/openapi-subset.json'), 'utf8'));
  const root = new URL(description.servers[0].url).pathname;
  // The service would ignore a misspelt field, which is just what a test should catch.
  for (const schema of Object.values(description.components.schemas)) {
    if (schema.properties) schema.additionalProperties = false;
  }
  const validator = (coerceTypes: boolean): Ajv =>
    new Ajv({ strict: false, validateFormats: false, coerceTypes }).addSchema(
      { components: description.components },
      'api',
    );
  const [forJson, forForms] = [validator(false), validator(true)];

  return ({ method, url, contentType, fields }) => {
    const operation = Object.entries(description.paths)
      .filter(([path]) => new RegExp(`^${root}${path.replace(/\{\w+\}/g, '[^/]+')}$`).test(url.pathname))
      .map(([, methods]) => methods[method.toLowerCase()])
      .find(Boolean);
    if (!operation) return [`no operation ${method} ${url.pathname}`];

    const query = (operation.parameters ?? []).filter((parameter) => parameter.in === 'query');
    const faults = [
      ...[...url.searchParams.keys()]
        .filter((key) => !query.some((p) => p.name === key))
        .map((key) => `unknown ${key}`),
      ...query.filter((p) => p.required && !url.searchParams.has(p.name)).map((p) => `missing ${p.name}`),
    ];
    if (!fields) return operation.requestBody?.required ? [...faults, 'missing body'] : faults;

    const mediaType = contentType.split(';')[0];
    const content = Object.entries(operation.requestBody?.content ?? {}).find(([type]) => type.startsWith(mediaType));
    if (!content) return [...faults, `unexpected body of type ${mediaType}`];
    const ajv = mediaType === 'application/json' ? forJson : forForms;
    return ajv.validate(`api${content[1].schema.$ref}`, structuredClone(fields))
      ? faults
      : [...faults, ajv.errorsText()];
  };
}

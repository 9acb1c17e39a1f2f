// Loaded with `require`: to import them, Node would first scan 20 MB of CommonJS for its exports.
import { createRequire } from "node:module";
import type * as OpenApi from "openapi-typescript";
import type * as Morph from "ts-morph";
import type * as TypeScript from "typescript";

const require = createRequire(import.meta.url);

export const ts = require("typescript") as typeof TypeScript;
export const { transformSchemaObject } = require("openapi-typescript") as typeof OpenApi;
export const { Project, StructureKind, VariableDeclarationKind, Writers } =
  require("ts-morph") as typeof Morph;

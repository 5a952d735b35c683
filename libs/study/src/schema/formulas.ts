import { MOST } from '@spandrel/base';
import { z } from 'zod';

const expression = z.union([z.string().min(1), z.number()]);
const few = (entries: object): boolean => Object.keys(entries).length <= MOST.variedNames;

export const derivedSchema = z
  .record(z.string(), expression)
  .refine(few, `at most ${MOST.variedNames} names can be derived`)
  .describe('An expression for any field, or for a name of your own');

export const filterSchema = z
  .union([z.string().min(1), z.array(z.string().min(1))])
  .describe('Conditions that a variant must meet to be analysed');

export const outputsSchema = z
  .record(
    z.string(),
    z.union([
      expression,
      z.strictObject({ expression, unit: z.string().optional(), label: z.string().optional() }),
    ]),
  )
  .refine(few, `at most ${MOST.variedNames} outputs can be derived`)
  .describe('Further outputs, as expressions of outputs and fields');

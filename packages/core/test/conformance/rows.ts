import { majors } from '../support'
import { apiRules } from './api-rules'
import { both, zod4 } from './constraints'
import { formRules } from './form-rules'
import { pitfalls } from './pitfalls'

const on = (chosen, table) =>
  chosen.flatMap(({ name, z }) => table(z).map(([row, make]) => [`${row} (${name})`, make]))

/** Rows are [name, () => schema]. */
export const CONSTRAINTS = [...on(majors, both), ...on([majors[0]], zod4), ...on([majors[0]], pitfalls)]
export const RULES = [...on(majors, formRules), ...on(majors, apiRules)]

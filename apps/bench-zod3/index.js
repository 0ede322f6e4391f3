/** Imports a module as this package sees it: with Zod 3 as `zod`. */
export const load = (specifier) => import(specifier)

import type { Schema } from '@mocksmith/core'

interface Route {
  readonly method: string
  readonly path: string
  readonly responses: object
}

type RoutesIn<Router> = Router extends Route
  ? Router
  : Router extends object
    ? { [Key in keyof Router]: RoutesIn<Router[Key]> }[keyof Router]
    : never

type SchemaAt<Holder, Key extends PropertyKey> = Holder extends {
  readonly [K in Key]: infer Found extends Schema
}
  ? Found
  : undefined

/** The routes of a ts-rest contract, as `defineContract` would be given them. */
export type TsRestRoutes<Router> = {
  [Each in RoutesIn<Router> & Route as `${Each['method']} ${Each['path']}`]: {
    params: SchemaAt<Each, 'pathParams'>
    query: SchemaAt<Each, 'query'>
    headers: SchemaAt<Each, 'headers'>
    body: SchemaAt<Each, 'body'>
    responses: {
      [Status in keyof Each['responses']]: Each['responses'][Status] extends Schema
        ? Each['responses'][Status]
        : null
    }
  }
}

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

type NameOf<Each> = Each extends {
  readonly method: infer Method extends string
  readonly path: infer Path extends string
}
  ? `${Method} ${Path}`
  : never

type ResponsesOf<Each> = Each extends { readonly responses: infer All }
  ? { [Status in keyof All]: All[Status] extends Schema ? All[Status] : null }
  : never

/** The routes of a ts-rest contract, as `defineContract` would be given them. */
export type TsRestRoutes<Router> = {
  [Each in RoutesIn<Router> as NameOf<Each>]: {
    params: SchemaAt<Each, 'pathParams'>
    query: SchemaAt<Each, 'query'>
    headers: SchemaAt<Each, 'headers'>
    body: SchemaAt<Each, 'body'>
    responses: ResponsesOf<Each>
  }
}

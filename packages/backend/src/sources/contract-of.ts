import { isContract } from '../contract/define-contract'
import type { Contract } from '../types/operation'
import { fromHono, isHonoApp } from './hono'
import { fromOpenApi, isOpenApi } from './openapi/from-openapi'
import { fromOrpc, isProcedure } from './orpc'
import { isRouter } from './routers'
import { fromTsRest, isTsRestRoute } from './ts-rest'

/**
 * The contract that `value` is or describes: Mocksmith's own, an OpenAPI document, a ts-rest or oRPC contract,
 * or a Hono zod-openapi app. Anything else gives `undefined`.
 */
export function contractOf(value: unknown): Contract | undefined {
  if (isContract(value)) return value
  if (isOpenApi(value)) return fromOpenApi(value)
  if (isHonoApp(value)) return fromHono(value)
  if (isRouter(value, isProcedure)) return fromOrpc(value as object)
  return isRouter(value, isTsRestRoute) ? fromTsRest(value as object) : undefined
}

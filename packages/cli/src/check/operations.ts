import { checkContract, isMockApi, type Contract, type MockApi } from '@mocksmith/backend'
import { say } from '../io/terminal'
import type { Project } from '../project/project'
import { contractIn } from '../project/subject'
import type { Tally } from './exports'

/** Reports each operation that has a response which nothing can satisfy. */
export function checkOperations(projects: readonly Project[]): Tally {
  const [checked, failed] = [new Set<string>(), new Set<string>()]
  for (const project of projects) {
    const nameOf = ({ method, path }: { method: string; path: string }): string =>
      `${project.file}: ${method} ${path}`
    for (const [contract, subject] of contractsIn(project)) {
      const known = new Set(checked)
      for (const operation of contract.operations) checked.add(nameOf(operation))
      for (const fault of checkContract(subject).filter((each) => !known.has(nameOf(each)))) {
        failed.add(nameOf(fault))
        const place = fault.place && ` at ${fault.place}`
        say(`${nameOf(fault)}\n  No ${fault.status} response is valid${place}: ${fault.reason}\n`)
      }
    }
  }
  return { checked: checked.size, failed: failed.size }
}

/** Each contract, with the api that serves it if there is one, since its generators may be the hints that are needed. */
function contractsIn({ contract, exports }: Project): Map<Contract, Contract | MockApi> {
  if (contract) return new Map([[contract, contract]])
  const values = [...exports.values()]
  const apis = values.filter(isMockApi).flatMap((api) => (api.contract ? [[api.contract, api] as const] : []))
  const found = new Map<Contract, Contract | MockApi>(apis)
  for (const each of values.map(contractIn)) if (each && !found.has(each)) found.set(each, each)
  return found
}

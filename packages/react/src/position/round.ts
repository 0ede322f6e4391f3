import { currentTask } from '../render-phase'

let round = 0
let task: object | undefined

/** The number of the render under way, as nearly as React lets that be known. It ends with the task or a commit. */
export function currentRound(): number {
  if (task !== currentTask()) round++
  task = currentTask()
  return round
}

export function endRound(): void {
  round++
}

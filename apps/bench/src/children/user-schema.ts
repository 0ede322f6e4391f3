// The file that the command is given.
import { z } from 'zod'
import { user } from '../workloads'

export const User = user(z)

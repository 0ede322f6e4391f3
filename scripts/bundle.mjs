// Builds the package in the working directory from its tsdown config.
import { bundle } from './lib/bundle.mjs'

await bundle()

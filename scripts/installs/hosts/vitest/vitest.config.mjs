// Without a config of its own, Vitest would look for one in the folders above.
export default {}

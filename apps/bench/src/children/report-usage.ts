// Loaded into a server before its own code, so that any server can be asked what it has cost.
process.on('message', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage()
  process.send?.({ cpuMs: (userCPUTime + systemCPUTime) / 1000, peakMb: maxRSS / 1024 })
})
process.on('disconnect', () => process.exit())

import { afterEach, describe, expect, test, vi } from 'vitest'
import { mock } from '../../src'
import { failure, majors } from '../support'

afterEach(() => void vi.useRealTimers())

describe.each(majors)("refDate: 'today' on $name", ({ z }) => {
  const Session = z.object({ createdAt: z.date(), expiresAt: z.date() })
  const sessionAt = (now) => {
    vi.setSystemTime(now)
    return mock(Session, {}, { seed: 1, refDate: 'today' })
  }

  test('is the start of the UTC day', () => {
    const fixed = mock(Session, {}, { seed: 1, refDate: '2041-03-09' })
    expect(sessionAt('2041-03-09T00:00:00Z')).toEqual(fixed)
    expect(sessionAt('2041-03-09T23:59:59Z')).toEqual(fixed)
    expect(sessionAt('2041-03-10T00:00:00Z')).not.toEqual(fixed)
  })

  test('gives a session that has not expired', () => {
    const { createdAt, expiresAt } = sessionAt('2041-03-09T23:00:00Z')
    expect(createdAt.getTime()).toBeLessThan(Date.now())
    expect(expiresAt.getTime()).toBeGreaterThan(Date.now())
  })

  test('another word is an error that names it', () => {
    expect(failure(() => mock(Session, {}, { refDate: 'now' })).message).toContain('"today"')
  })
})

import { mount } from '@vue/test-utils'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { computed, effectScope, isProxy, reactive, ref, shallowRef, toRaw } from 'vue'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import {
  defineFactory,
  list,
  mock,
  MockError,
  mockMany,
  mockPlugin,
  resetSeed,
  useMock,
  useMockMany,
} from '../src'
import { inComponent, User } from './support'

let warn
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockClear()))
afterEach(() => expect(warn).not.toHaveBeenCalled())

test('with a seed, the composables are mock() and mockMany()', () => {
  const options = { seed: 1 }
  expect(useMock(User, {}, options).value).toEqual(mock(User, {}, options))
  expect(useMockMany(User, 2, { role: 'admin' }, options).value).toEqual(
    mockMany(User, 2, { role: 'admin' }, options),
  )
  expect(useMockMany(User, [{ name: 'Ada' }], options).value).toEqual(
    mockMany(User, [{ name: 'Ada' }], options),
  )
})

test.each([[[]], [[[mockPlugin, { seed: 1 }]]]])('siblings differ, with plugins %j', (plugins) => {
  const Id = { setup: () => ({ user: useMock(User) }), template: '<p>{{ user.id }}</p>' }
  const wrapper = mount({ components: { Id }, template: '<Id v-for="n in 3" />' }, { global: { plugins } })
  expect(new Set(wrapper.findAll('p').map((p) => p.text())).size).toBe(3)
})

test('calls outside a component are valid and differ', () => {
  expect(User.parse(useMock(User).value).id).not.toBe(useMock(User).value.id)
})

describe('reactive arguments', () => {
  test.each(
    Object.entries({
      'a ref': (city) => ref({ address: { city } }),
      'a computed': (city) => computed(() => ({ address: { city: city.value } })),
      'a getter': (city) => () => ({ address: { city: city.value } }),
      'a reactive object': (city) => reactive({ address: { city } }),
      'a nested ref': (city) => ({ address: { city } }),
      'a field callback': (city) => ({ address: { city: () => city.value } }),
      'a root callback':
        (city) =>
        ({ path }) => ({ address: { city: city.value + path.join() } }),
    }),
  )('%s as overrides changes only its field', (_, overridesOf) => {
    const city = ref('Oslo')
    const user = inComponent(() => useMock(User, overridesOf(city))).result
    const before = structuredClone(toRaw(user.value))
    expect(before.address.city).toBe('Oslo')
    city.value = 'Lima'
    expect(user.value).toEqual({ ...before, address: { ...before.address, city: 'Lima' } })
  })

  test('count, rows and options', () => {
    const [count, rows, seed] = [ref(1), reactive([{ name: 'Ada' }]), ref(1)]
    const counted = useMockMany(User, count, undefined, () => ({ seed: seed.value }))
    const listed = useMockMany(User, rows, reactive({ seed }))
    count.value = 3
    rows.push({ name: 'Grace' })
    seed.value = 2
    expect(counted.value).toEqual(mockMany(User, 3, undefined, { seed: 2 }))
    expect(listed.value).toEqual(mockMany(User, [{ name: 'Ada' }, { name: 'Grace' }], { seed: 2 }))
  })

  test.each([
    ['Zod 4', z],
    ['Zod 3', z3],
  ])('a proxy around a schema, factory or marker of %s', (_, zod) => {
    const Tag = zod.string()
    const schema = zod.object({ tags: zod.array(Tag) })
    const state = reactive({
      schema,
      factory: defineFactory(schema),
      overrides: { tags: list(2) },
      options: { generators: [[Tag, () => 'a']] },
    })
    expect(isProxy(state.factory)).toBe(true)
    for (const source of [state.schema, state.factory, ref(schema), () => state.schema])
      expect(useMock(source, state.overrides, state.options).value).toEqual({ tags: ['a', 'a'] })
  })

  test('another schema', () => {
    const schema = shallowRef(z.literal('a'))
    const value = useMock(schema)
    schema.value = z.literal('b')
    expect(value.value).toBe('b')
  })

  test('a reactive locale', () => {
    const options = reactive({ locale: { metadata: { language: 'xx' }, color: { human: ['mauve'] } } })
    expect(useMock(z.string(), ({ faker }) => faker.color.human(), options).value).toBe('mauve')
  })

  test('stop with the scope', () => {
    const name = ref('Ada')
    const scope = effectScope()
    const scoped = scope.run(() => useMock(User, () => ({ name: name.value })))
    const { result, unmount } = inComponent(() => useMock(User, () => ({ name: name.value })))
    scope.stop()
    unmount()
    name.value = 'Grace'
    expect([scoped.value.name, result.value.name]).toEqual(['Ada', 'Ada'])
  })
})

describe('editing', () => {
  test('v-model writes to a field and to the ref itself', async () => {
    const wrapper = mount({
      setup: () => ({ user: useMock(User), note: useMock(z.string()) }),
      template:
        '<input v-model="user.address.city"><textarea v-model="note" /><p>{{ user.address.city }} {{ note }}</p>',
    })
    await wrapper.get('input').setValue('Oslo')
    await wrapper.get('textarea').setValue('Hi')
    expect(wrapper.get('p').text()).toBe('Oslo Hi')
  })

  test('lasts until the overrides really change', () => {
    const score = ref(1)
    const user = useMock(User, () => ({ role: score.value > 5 ? 'admin' : 'member' }))
    user.value.name = 'Edited'
    score.value = 2
    expect(user.value.name).toBe('Edited')
    score.value = 9
    expect(user.value.name).not.toBe('Edited')
  })

  test('never reaches the overrides', () => {
    const overrides = reactive({ tags: ['a'], seen: new Set([1]), byId: new Map([[1, 'a']]) })
    const value = useMock(z.object({ tags: z.any(), seen: z.any(), byId: z.any() }), overrides).value
    value.tags.push('b')
    value.seen.add(2)
    value.byId.clear()
    expect(toRaw(overrides)).toEqual({ tags: ['a'], seen: new Set([1]), byId: new Map([[1, 'a']]) })
  })
})

describe('mistakes', () => {
  test('throw at once', () => {
    expect(() => useMock(User, { nmae: 'Ada' })).toThrow(/nmae/)
    expect(() => useMockMany(User, ref(-1))).toThrow(MockError)
    const overrides = reactive({ address: {} })
    overrides.address = overrides
    expect(() => useMock(User, overrides)).toThrow(MockError)
  })

  test('throw on reading for as long as they stand', () => {
    const role = ref('admin')
    const user = useMock(User, () => ({ role: role.value }))
    role.value = 'boss'
    expect(() => user.value).toThrow(MockError)
    role.value = 'member'
    expect(user.value.role).toBe('member')
  })
})

describe('mockPlugin', () => {
  const sized = (size) => ({ array: { min: size, max: size } })

  test('lies under a factory, which lies under the call', () => {
    const users = defineFactory(User, { options: sized(5) })
    const { result } = inComponent(
      () => [useMock(User), useMock(users), useMock(users, {}, sized(6))],
      [[mockPlugin, sized(4)]],
    )
    expect(result.map((user) => user.value.tags.length)).toEqual([4, 5, 6])
  })

  test('takes reactive options', () => {
    const options = reactive({ seed: 1 })
    const user = inComponent(() => useMock(User), [[mockPlugin, options]]).result
    const { id } = user.value
    options.seed = 2
    expect(user.value.id).not.toBe(id)
  })
})

test('no composable advances an index or the default sequence', () => {
  const rows = defineFactory(z.object({ n: z.int() }), { defaults: { n: ({ index }) => index } })
  resetSeed()
  const expected = [rows.build(), mock(User)]
  resetSeed()
  expect(useMockMany(rows, 2).value).toEqual([{ n: 0 }, { n: 1 }])
  useMock(User)
  expect([rows.build(), mock(User)]).toEqual(expected)
})

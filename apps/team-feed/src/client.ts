import type { z } from 'zod'
import type { Page, Post, Problem, Session, User } from './contract'

export type UserData = z.infer<typeof User>
export type PostData = z.infer<typeof Post>

/** A request that the API refused. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly problem: z.infer<typeof Problem>,
  ) {
    super(problem.message)
  }
}

async function send<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const headers = new Headers()
  const token = sessionStorage.getItem('token')
  const isJson = body !== undefined && !(body instanceof FormData)
  if (token) headers.set('Authorization', `Bearer ${token}`)
  if (isJson) headers.set('Content-Type', 'application/json')
  const url = new URL(`/api${path}`, location.href)
  const response = await fetch(url, { method, headers, body: isJson ? JSON.stringify(body) : body })
  if (!response.ok) throw new ApiError(response.status, await response.json())
  return response.status === 204 ? (undefined as Answer) : response.json()
}

export async function signIn(form: FormData): Promise<UserData> {
  const { token, user } = await send<z.infer<typeof Session>>('POST', '/login', Object.fromEntries(form))
  sessionStorage.setItem('token', token)
  return user
}

export function signOut(): void {
  sessionStorage.removeItem('token')
}

/** `null` if nobody is signed in. */
export async function fetchMe(): Promise<UserData | null> {
  try {
    return await send<UserData>('GET', '/me')
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) return null
    throw error
  }
}

export function fetchPosts(q: string, cursor: string): Promise<z.infer<typeof Page>> {
  return send('GET', `/posts?${new URLSearchParams({ ...(q && { q }), ...(cursor && { cursor }) })}`)
}

export function createPost(form: FormData): Promise<PostData> {
  return send('POST', '/posts', form)
}

export function deletePost(id: number): Promise<void> {
  return send('DELETE', `/posts/${id}`)
}

/** A stage of the server. `Response.error()` stands for a lost connection. */
export type Handler = (request: Request) => Promise<Response>

/** An error in the form that the API's own errors have. */
export function problem(status: number, message: string, headers: Record<string, string> = {}): Response {
  return Response.json({ message }, { status, headers })
}

export function isRead({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD'
}

export function isLost({ status }: Response): boolean {
  return status === 0
}

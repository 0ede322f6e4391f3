export type Handler = (request: Request) => Promise<Response>

/** An error in the form that the API's own errors have. */
export function problem(status: number, message: string): Response {
  return Response.json({ message }, { status })
}

export function isRead({ method }: Request): boolean {
  return method === 'GET' || method === 'HEAD'
}

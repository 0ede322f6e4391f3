import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll } from 'vitest'

export const BILLING = {
  'contract.ts': `
import { defineContract } from '@mocksmith/backend'
import { z } from 'zod'
const Customer = z.object({ id: z.string(), riskScore: z.number(), plan: z.enum(['free', 'pro']), since: z.date() })
const Invoice = z.object({ number: z.int(), customerId: z.string() })
export const contract = defineContract({
  'GET /customers': z.object({ data: z.array(Customer) }),
  'GET /customers/:customerId': Customer,
  'GET /customers/:customerId/invoices': z.array(Invoice),
  'GET /customers/:customerId/invoices/:number': Invoice,
  'POST /invoices': { body: Invoice.omit({ number: true }), responses: { 201: Invoice } },
})`,
}

export const customer = (id, more) => ({
  id,
  riskScore: 0.5,
  plan: 'pro',
  since: '2024-03-05T10:00:00Z',
  ...more,
})

/** What a real API that keeps to the contract would answer, by path. */
export function billingAnswers(change = (each) => each) {
  const customers = [customer('cus_1'), customer('cus/2')].map(change)
  const invoice = { number: 77, customerId: 'cus/2' }
  return {
    '/customers': { data: customers },
    '/customers/cus_1': customers[0],
    '/customers/cus%2F2': customers[1],
    '/customers/cus_1/invoices': [],
    '/customers/cus%2F2/invoices': [invoice],
    '/customers/cus%2F2/invoices/77': invoice,
  }
}

const servers = []
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()))

/** A stand-in for a real API, on loopback. An answer is JSON, a status, or a Node listener. */
export async function realApi(answers) {
  const requests = []
  const server = createServer((request, reply) => {
    requests.push(request)
    const answer = (typeof answers === 'function' ? answers : answers[request.url.split('?')[0]]) ?? 404
    if (typeof answer === 'function') return answer(request, reply)
    reply.writeHead(typeof answer === 'number' ? answer : 200, { 'content-type': 'application/json' })
    reply.end(JSON.stringify(typeof answer === 'number' ? {} : answer))
  }).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    calls: () => requests.map(({ method, url }) => `${method} ${url}`),
    stop: () => server.close().closeAllConnections(),
  }
}

import { expect } from '@playwright/test'
import { test } from './fixtures'

async function signIn(page) {
  await page.goto('/')
  await page.getByLabel('Password').fill('long enough')
  await page.getByRole('button', { name: 'Sign in' }).click()
  await expect(page.getByText('Signed in as Ada Okafor')).toBeVisible()
}

async function scrollToEnd(page, count) {
  await expect(async () => {
    await page.getByRole('article').last().scrollIntoViewIfNeeded()
    await page.mouse.wheel(0, 2000)
    await expect(page.getByRole('article')).toHaveCount(count, { timeout: 500 })
  }).toPass()
  await expect(page.getByText('Older posts')).toBeHidden()
}

test('scrolling reaches every post, and each picture shows', async ({ page }) => {
  await signIn(page)
  await scrollToEnd(page, 45)
  expect(
    await page.evaluate(() => [...document.images].filter((image) => image.naturalWidth === 0).length),
  ).toBe(0)
})

// Two at once, so that either would see the other's post if they shared their rows.
for (const title of ['From one worker', 'From the other'])
  test(`a post with a photo outlasts a reload: ${title}`, async ({ page }) => {
    await signIn(page)
    const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 30, height: 20 } })
    await page.getByLabel('Title').fill(title)
    await page
      .getByLabel('Photo', { exact: true })
      .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer })
    await page.getByRole('button', { name: 'Post', exact: true }).click()
    await expect(page.getByRole('article').first()).toContainText(title)
    await page.reload()
    await expect(page.getByAltText(`Photo for ${title}`)).toHaveJSProperty('naturalWidth', 30)
    await scrollToEnd(page, 46)
  })

test('a form shows what the API objects to', async ({ page }) => {
  await signIn(page)
  const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('text') }
  await page.getByLabel('Photo', { exact: true }).setInputFiles(file)
  await page.getByRole('button', { name: 'Post', exact: true }).click()
  await expect(page.getByRole('alert')).toHaveText(['Use at least 3 characters', 'Choose a PNG or a JPEG'])
})

test('empty', async ({ page, control }) => {
  await control('scenario', { name: 'empty' })
  await signIn(page)
  await expect(page.getByRole('status')).toHaveText('Nobody has posted yet.')
})

test('slow', async ({ page, control }) => {
  await control('delay', { route: 'GET /posts', ms: 600_000 })
  await signIn(page)
  await expect(page.getByRole('status')).toHaveText('Loading posts…')
})

test('failing, and then tried again', async ({ page, control }) => {
  await control('fail', { route: 'GET /posts', status: 503, times: 1 })
  await signIn(page)
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect(page.getByRole('article')).toHaveCount(10)
})

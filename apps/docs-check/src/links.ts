import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { toString } from 'mdast-util-to-string'
import { visit } from 'unist-util-visit'
import { readPage, REPOSITORY, type Page } from './pages'

/** The targets of a page's relative links and images. */
export function linksIn(page: Page): string[] {
  const urls: string[] = []
  visit(page.tree, (node) => {
    if ('url' in node && !/^[a-z]+:/i.test(node.url)) urls.push(decodeURI(node.url))
  })
  return urls
}

/** The relative links that lead to no file, or to no heading in it. */
export function brokenLinks(page: Page): string[] {
  return linksIn(page).filter((url) => {
    const [file, anchor] = url.split('#')
    const path = join(dirname(page.path), file ?? '')
    if (file && !existsSync(join(REPOSITORY, path))) return true
    if (!anchor || (file && !file.endsWith('.md'))) return false
    return !anchorsIn(file ? readPage(path) : page).includes(anchor)
  })
}

function anchorsIn(page: Page): string[] {
  const slugger = new GithubSlugger()
  return page.tree.children.flatMap((node) => (node.type === 'heading' ? [slugger.slug(toString(node))] : []))
}

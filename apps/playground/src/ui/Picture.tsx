import type { ReactElement } from 'react'

/** Only what is inline is shown, so a value never makes the page fetch anything. */
export const isPicture = (text: string): boolean => /^"?data:image\/svg\+xml[,;]/.test(text)

export function Picture({ url }: { url: string }): ReactElement {
  return <img className="picture" src={url} alt="" />
}

import { useInfiniteQuery, useMutation, useQueryClient } from '@tanstack/react-query'
import { useEffect, useRef, type ReactNode } from 'react'
import { deletePost, fetchPosts, type PostData, type UserData } from './client'
import { FormError } from './field'

export function Feed({ search, me }: { search: string; me: UserData }): ReactNode {
  const { data, error, isPending, isFetching, hasNextPage, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ['posts', search],
    queryFn: ({ pageParam }) => fetchPosts(search, pageParam),
    initialPageParam: '',
    getNextPageParam: (page) => page.nextCursor,
  })
  const posts = data?.pages.flatMap((page) => page.data) ?? []
  return (
    <section aria-label="Posts">
      {posts.map((post) => (
        <PostCard key={post.id} post={post} isMine={post.author.id === me.id} />
      ))}
      {isPending && <p role="status">Loading posts…</p>}
      {data && posts.length === 0 && (
        <p role="status">{search ? 'No post matches.' : 'Nobody has posted yet.'}</p>
      )}
      {error && (
        <p role="alert">
          The posts could not be loaded. <button onClick={() => refetch()}>Try again</button>
        </p>
      )}
      {hasNextPage && !isFetching && !error && <More onReached={fetchNextPage} />}
    </section>
  )
}

/** Loads the next page once it is scrolled into view. */
function More({ onReached }: { onReached: () => unknown }): ReactNode {
  const button = useRef<HTMLButtonElement>(null)
  useEffect(() => {
    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting && onReached())
    observer.observe(button.current as Element)
    return () => observer.disconnect()
  }, [onReached])
  return (
    <button ref={button} onClick={() => onReached()}>
      Older posts
    </button>
  )
}

function PostCard({ post, isMine }: { post: PostData; isMine: boolean }): ReactNode {
  const client = useQueryClient()
  const { mutate, error } = useMutation({
    mutationFn: () => deletePost(post.id),
    onSuccess: () => client.invalidateQueries({ queryKey: ['posts'] }),
  })
  return (
    <article className="card">
      <header>
        <img className="avatar" src={post.author.avatarUrl} alt="" />
        <strong>{post.author.name}</strong>
        <time dateTime={post.createdAt}>
          {new Date(post.createdAt).toLocaleDateString('en', { dateStyle: 'medium' })}
        </time>
        {isMine && (
          <button className="plain" onClick={() => mutate()}>
            Delete
          </button>
        )}
      </header>
      <h2>{post.title}</h2>
      <p>{post.body}</p>
      {post.photoUrl && <img className="photo" src={post.photoUrl} alt={`Photo for ${post.title}`} />}
      <FormError error={error} />
    </article>
  )
}

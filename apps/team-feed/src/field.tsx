import { useId, type ComponentProps, type ReactNode } from 'react'
import { ApiError } from './client'

/** An input, with what the API said of it. */
export function Field({
  label,
  error,
  ...input
}: { label: string; error: Error | null } & ComponentProps<'input'>): ReactNode {
  const id = useId()
  const fault =
    error instanceof ApiError ? error.problem.errors?.find(({ field }) => field === input.name) : undefined
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        aria-invalid={fault !== undefined}
        aria-describedby={fault && `${id}-fault`}
        {...input}
      />
      {fault && (
        <small id={`${id}-fault`} role="alert">
          {fault.message}
        </small>
      )}
    </div>
  )
}

/** An error that belongs to no field. */
export function FormError({ error }: { error: Error | null }): ReactNode {
  const isShownByFields = error instanceof ApiError && Boolean(error.problem.errors?.length)
  return error && !isShownByFields && <p role="alert">{error.message}</p>
}

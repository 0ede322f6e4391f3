import { DeleteButton, useGetOne, useRecordContext, useResourceContext } from 'react-admin'
import type { Consequences } from './backend'

/** Asks first, and says what else the delete takes with it. */
export function Delete() {
  return <DeleteButton mutationMode="pessimistic" confirmContent={<Warning />} />
}

function Warning() {
  const [resource, record] = [useResourceContext(), useRecordContext()]
  const { data, isFetching, error } = useGetOne<Consequences>(`consequences/${resource}`, {
    id: record?.id as number,
  })
  if (error) return <>Could not find out what goes with it: {error.message}</>
  if (!data || isFetching) return <>Looking for what goes with it…</>

  const listed = (kind: 'deleted' | 'changed') =>
    data.effects
      .filter((effect) => effect[kind] > 0)
      .map(({ table, [kind]: count }) => `${count} ${count === 1 ? table.slice(0, -1) : table}`)
      .join(' and ')
  const [deleted, changed] = [listed('deleted'), listed('changed')]
  return (
    <>
      {deleted ? `This also deletes ${deleted}.` : 'Nothing else is deleted with it.'}
      {changed && ` It is taken out of ${changed}.`}
    </>
  )
}

import * as v from 'valibot'

export const Booking = v.pipe(
  v.object({
    guestName: v.string(),
    email: v.pipe(v.string(), v.email()),
    room: v.picklist(['single', 'double', 'suite']),
    guests: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1), v.maxValue(4)),
    checkIn: v.date(),
    checkOut: v.date(),
  }),
  v.check((stay) => stay.checkIn < stay.checkOut, 'Check out after you check in'),
)

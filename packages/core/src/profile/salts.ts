/** The decisions that a profile makes at a place. They are apart from those of the engine and of meaning. */
export const SALT = { filled: 0x7001, empty: 0x7002, length: 0x7003, value: 0x7004 } as const

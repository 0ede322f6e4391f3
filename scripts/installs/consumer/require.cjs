require('./exercise.cjs')(require)

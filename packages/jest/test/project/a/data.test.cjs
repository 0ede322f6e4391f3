require('../data-suite.cjs')('a')

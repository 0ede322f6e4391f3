require('../data-suite.cjs')('b')

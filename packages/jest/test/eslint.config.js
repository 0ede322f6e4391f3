import globals from 'globals'
import root from '../../../eslint.config.js'

export default [...root, { files: ['project/**'], languageOptions: { globals: globals.jest } }]

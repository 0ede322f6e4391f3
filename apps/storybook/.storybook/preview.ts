import type { Preview } from '@storybook/react-vite'

const preview: Preview = {
  parameters: {
    layout: 'centered',
    controls: { expanded: true, disableSaveFromUI: true },
    options: { storySort: { order: ['Order card', ['From args', 'From a loader', 'Cases']] } },
  },
}

export default preview

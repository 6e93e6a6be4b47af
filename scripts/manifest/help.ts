import { command, text, type JsonObject, type Part } from './part';

/** Each step of the walkthrough, and what ticks it off. */
const STEPS = {
  samples: ['onCommand:sopa.openSamples'],
  image: ['onCommand:sopa.newSource', 'onCommand:sopa.newImage'],
  run: ['onCommand:sopa.runProgram', 'onContext:debugType == sopa'],
  debug: ['onContext:debugType == sopa && debugState == stopped'],
  table: ['onCommand:sopa.runTable'],
  verify: ['onCommand:sopa.verify'],
  lessons: ['onCommand:sopa.openLessons'],
};

function step(id: keyof typeof STEPS): JsonObject {
  return {
    id,
    title: text(`walkthrough.${id}`),
    description: text(`walkthrough.${id}.text`),
    media: { markdown: text(`walkthrough.${id}.page`) },
    completionEvents: STEPS[id],
  };
}

export const part: Part = {
  manifest: {
    contributes: {
      commands: [command('sopa.openManual', 'help.openManual'), command('sopa.openLessons', 'help.openLessons')],
      walkthroughs: [
        {
          id: 'start',
          title: text('walkthrough.title'),
          description: text('walkthrough.about'),
          steps: (Object.keys(STEPS) as (keyof typeof STEPS)[]).map(step),
        },
      ],
    },
  },
};

import { dispatch, embedding, finding, interfaces, type Sample } from './sample.ts';

const topic = 'Follow the receiver';

export const receiverSamples: Sample[] = [
  {
    id: 'many-shapes',
    title: 'One call, many methods',
    idea: 'A call through an interface goes to each element’s own method.',
    topic,
    stops: [
      {
        text: '`Square` declares `Area` and gets `Label` from the embedded `tag`.',
        sight: embedding('Square', 'Label'),
        source: 'type Square struct',
      },
      {
        text: 'Both have pointer receivers, so `*Square` is a `Shape` and `Square` is not.',
        sight: interfaces('Square', 'Shape'),
        source: 'shapes := []Shape',
      },
      {
        text: 'Play the loop: `s.Area()` is written once and runs two different methods. The type switch gets the `*Square` back.',
        sight: dispatch(),
        source: 's.Area()',
      },
    ],
  },
  {
    id: 'method-values',
    title: 'Method values',
    idea: 'A method value binds its receiver when it is evaluated.',
    topic,
    stops: [
      {
        text: '`Van` has a `Start` of its own, which hides the one from `Motor`. The hidden one is still there, as `v.Motor.Start`.',
        sight: embedding('Van', 'Start'),
        source: 'func (*Van) Start',
      },
      {
        text: 'With no parentheses, `v.Motor.Start` is a function that remembers its receiver. The two `run()` calls go to different places, and the deferred call comes last.',
        sight: dispatch(),
        source: 'run = v.Motor.Start',
      },
    ],
  },
  {
    id: 'generic-receiver',
    title: 'Generic receivers',
    idea: 'A call on a type parameter goes to the type argument’s method.',
    topic,
    stops: [
      {
        text: '`*User` is `Named` only through its embedded `Record`.',
        sight: interfaces('User', 'Named'),
        source: 'type User struct',
      },
      {
        text: '`Group` replaces `Rename`, and calls the inner one by its full name.',
        sight: embedding('Group', 'Rename'),
        source: 'func (g *Group) Rename',
      },
      {
        text: 'Each call on a type parameter follows its type argument: `*User` in `Add`, and `*Group` in `Fresh`.',
        sight: dispatch(),
        source: 'P(row).Rename',
      },
    ],
  },
  {
    id: 'does-not-compile',
    title: 'Why it does not compile',
    idea: 'The compiler’s errors about method sets, explained.',
    topic,
    stops: [
      {
        text: '`Save` has a pointer receiver. `*Doc` is a `Saver`, but a `Doc` in an interface is a copy with no address.',
        sight: interfaces('Doc', 'Saver'),
        source: 'var _ Saver = Doc{}',
      },
      {
        text: '`Note` has the name right and the signature wrong. The table marks the difference.',
        sight: interfaces('Note', 'Saver'),
        source: 'var _ Saver = Note{}',
      },
      {
        text: '`Cap` and `Lid` both offer `Close`, so `Jar` has neither.',
        sight: embedding('Jar', 'Close'),
        source: 'Jar{}.Close()',
      },
      {
        text: '`type Draft Doc` takes the fields of `Doc` and none of its methods. The findings list explains the other errors.',
        sight: finding('methods-not-inherited'),
      },
    ],
  },
];
